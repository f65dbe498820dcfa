use vb_macro::vb;

vb! {
    Module Billing
        Function Total(count As Integer) As Integer
            Dim subtotal = count * 20
            Return subtotl
        End Function
    End Module
}

fn main() {
    billing::total(3);
}
