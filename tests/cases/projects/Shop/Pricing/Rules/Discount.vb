Public Class Discount
    Public Overridable Function Apply(price As Decimal) As Decimal
        Return price * 0.9D
    End Function
End Class
