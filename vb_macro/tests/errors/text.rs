use vb_macro::{include_vb, vb};

vb!(r#"
Function Half(count As Integer) As Integer
    Return cont \ 2 ' rounds down
End Function
"#);

include_vb!("unfinished.vb");

fn main() {}
