use vb_macro::vb;

fn main() {
    let count = 3;
    let _doubled: i32 = vb! {
        Option Strict On
        ByVal count As Integer
        Dim half As Integer = count / 2
        Dim day As Date = half
        Return half
    };
    vb! {
        If True Then
    }
    vb! {
        #![locals = "pascal"]
        Stop
    }
}
