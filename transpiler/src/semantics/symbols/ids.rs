//! The id of each kind of symbol, and indexing by it.

use std::ops::{Index, IndexMut};

use super::{Event, Field, Label, Local, Method, Namespace, Property, Symbols, TypeDef, TypeParam};

macro_rules! id {
    ($id:ident, $symbol:ty, $list:ident, $visibility:vis $push:ident) => {
        /// Ordered as the symbols were declared.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $id(u32);

        impl Symbols {
            $visibility fn $push(&mut self, symbol: $symbol) -> $id {
                self.$list.push(symbol);
                $id(self.$list.len() as u32 - 1)
            }
        }

        impl Index<$id> for Symbols {
            type Output = $symbol;

            fn index(&self, id: $id) -> &$symbol {
                &self.$list[id.0 as usize]
            }
        }

        impl IndexMut<$id> for Symbols {
            fn index_mut(&mut self, id: $id) -> &mut $symbol {
                &mut self.$list[id.0 as usize]
            }
        }
    };
}

id!(NamespaceId, Namespace, namespaces, pub(super) push_namespace);
id!(TypeId, TypeDef, types, pub(super) push_type);
id!(TypeParamId, TypeParam, type_params, pub add_type_param);
id!(MethodId, Method, methods, pub(super) push_method);
id!(FieldId, Field, fields, pub(super) push_field);
id!(PropertyId, Property, properties, pub(super) push_property);
id!(EventId, Event, events, pub(super) push_event);
id!(LocalId, Local, locals, pub add_local);
id!(LabelId, Label, labels, pub add_label);

impl NamespaceId {
    pub(super) const FIRST: NamespaceId = NamespaceId(0);
}

impl Symbols {
    pub fn type_ids(&self) -> impl Iterator<Item = TypeId> + use<> {
        (0..self.types.len() as u32).map(TypeId)
    }

    /// The id that the next event will get, which its accessors need first.
    pub fn next_event_id(&self) -> EventId {
        EventId(self.events.len() as u32)
    }

    /// The types that are translated: all but the library's.
    pub fn program_types(&self) -> impl Iterator<Item = TypeId> {
        self.type_ids().filter(|&id| !self[id].is_library())
    }
}
