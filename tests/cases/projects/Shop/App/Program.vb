Module Program
    Private Class Coupon
        Inherits Discount

        Public Overrides Function Apply(price As Decimal) As Decimal
            Return MyBase.Apply(price) - 1
        End Function
    End Class

    Sub Main()
        Console.WriteLine(New Coupon().Apply(PriceOf("TEA")))
        Console.WriteLine(GetType(Discount).FullName)
    End Sub
End Module
