//! Lists, dictionaries and the other collections.
