//! The hash algorithms of `System.Security.Cryptography`. Compiled only with the `hashing` feature.

use sha2::Digest;

use crate::files::Stream;
use crate::io::elements;
use crate::ops::fault;
use crate::prelude::*;

#[repr(C)]
pub struct HashAlgorithm {
    base: Header,
    digest: fn(&[u8]) -> Array<u8>,
    last: Var<Array<u8>>,
}

class!(HashAlgorithm: Header, "System.Security.Cryptography.HashAlgorithm", implements [dyn IDisposable]);
crate::threading::nothing_to_dispose!(HashAlgorithm);

impl HashAlgorithm {
    pub fn compute_hash(&self, buffer: &Array<u8>) -> Array<u8> {
        self.compute(&fault::required_elements(buffer, "buffer"))
    }

    pub fn compute_hash_with_offset_count(
        &self,
        buffer: &Array<u8>,
        offset: i32,
        count: i32,
    ) -> Array<u8> {
        self.compute(&elements(buffer, offset, count))
    }

    pub fn compute_hash_stream(&self, input_stream: &Ref<Stream>) -> Array<u8> {
        self.compute(&input_stream.read_up_to(usize::MAX))
    }

    fn compute(&self, bytes: &[u8]) -> Array<u8> {
        self.last.set((self.digest)(bytes));
        self.hash()
    }

    pub fn hash(&self) -> Array<u8> {
        let last = self.last.get();
        if last.is_nothing() { last } else { last.iter().collect() }
    }

    pub fn hash_size(&self) -> i32 {
        (self.digest)(&[]).length() * 8
    }
}

fn digest<D: Digest>(bytes: &[u8]) -> Array<u8> {
    D::digest(bytes).to_vec().into()
}

macro_rules! algorithms {
    ($($class:ident: $algorithm:ty,)*) => {$(
        #[repr(C)]
        pub struct $class {
            base: HashAlgorithm,
        }

        class!($class: HashAlgorithm, concat!("System.Security.Cryptography.", stringify!($class)));

        impl $class {
            pub fn create() -> Ref<Self> {
                let (base, last) = Default::default();
                Ref::new(Self { base: HashAlgorithm { base, digest: digest::<$algorithm>, last } })
            }

            pub fn hash_data(source: &Array<u8>) -> Array<u8> {
                digest::<$algorithm>(&fault::required_elements(source, "source"))
            }

            pub fn hash_data_stream(source: &Ref<Stream>) -> Array<u8> {
                Self::create().compute_hash_stream(source)
            }
        }
    )*};
}

algorithms! {
    MD5: md5::Md5,
    SHA1: sha1::Sha1,
    SHA256: sha2::Sha256,
    SHA384: sha2::Sha384,
    SHA512: sha2::Sha512,
}
