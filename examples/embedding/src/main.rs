//! Prints a receipt, with VB in all three forms. Run it with `cargo run -p embedding`.

#![forbid(unsafe_code)]

use vb_macro::{include_vb, vb};

include_vb!("orders.vb");

vb! {
    Declare Function Framed Lib "rust" Alias "crate::framed" (text As String) As String

    /// The heading of the next receipt.
    Function NextHeading() As String
        Static number As Integer = 100
        number += 1
        Return Framed($"Receipt {number}")
    End Function
}

vb!(r#"
    ' Rust's lexer accepts neither this comment nor the backslash.
    Function Dollars(cents As Integer) As String
        Return $"${cents \ 100}.{cents Mod 100:00}"
    End Function
"#);

fn framed(text: &str) -> String {
    format!("== {text} ==")
}

fn receipt() -> Vec<String> {
    let order = Order::new();
    let mut lines = vec![next_heading().to_string()];
    for (item, cents) in [("tea", 350), ("coupon", -100), ("scone", 275)] {
        if let Err(exception) = vb_runtime::catch(|| order.add(item, cents)) {
            lines.push(format!("skipped: {exception}"));
        }
    }
    lines.extend(order.items().into_iter().map(String::from));

    let cents = order.cents();
    let with_tax = vb!(ByVal cents As Integer : CInt(cents * 1.08));
    lines.push(format!("total {}", dollars(with_tax)));
    lines
}

fn main() {
    println!("{}", receipt().join("\n"));
}

#[test]
fn the_receipt_lists_what_was_accepted() {
    let skipped = "skipped: System.ArgumentException: coupon has a negative price";
    assert_eq!(receipt(), ["== Receipt 101 ==", skipped, "tea", "scone", "total $6.75"]);
}
