Public Module Catalog
    Public Function PriceOf(item As String) As Decimal
        Return If(item = "tea", 4.5D, 10D)
    End Function
End Module
