' Every standard format and each kind of custom one, over each kind of number.
Imports System.Globalization

Module NumberFormats
    ReadOnly Formats As String() = {
        "", "G", "G3", "g10", "G17", "R", "F", "F0", "F1", "F2", "F20", "N", "N0", "N1", "C", "C0", "P", "P0", "E", "e2", "E0",
        "D", "D5", "X", "x4", "B", "Q", "0", "00000", "#", "#.##", "0.00", "#,##0.0", "#,,", "0,.0", "0%", "0.0‰", "0.0E+00",
        "##e-0", "(000) 000-0000", "0.0;(0.0);nil", "0;;z", "+0;-0", "\#0 'x;'", ".00", "#.", "0.###############", "abc"}

    Sub Show(value As IFormattable, culture As CultureInfo)
        For Each format As String In Formats
            Try
                Console.Write(value.ToString(format, culture) & "|")
            Catch ex As FormatException
                Console.Write("!|")
            End Try
        Next
        Console.WriteLine()
    End Sub

    Sub Main()
        Dim values As Object() = {
            0, -1, 1234567, Integer.MinValue, CByte(200), -5S, Long.MaxValue, ULong.MaxValue,
            0.0, -0.0, 0.125, 1.25, 2.5, -0.001, 1.005, 0.1 + 0.2, 1 / 3, 123456.789, 1.0E+14, 1.0E+15, 1.2345678901234568E+17, 0.0001, 0.00001,
            9.995, 999.5, Double.Epsilon, Double.NaN, Double.NegativeInfinity, 0.1F, 1234567.0F, 12345678.0F, 1.0E+10F,
            0D, 1.50D, -0.004D, 2.5D, 0.00001D, 1234.5675D, Decimal.MaxValue}
        For Each value In values
            Show(DirectCast(value, IFormattable), CultureInfo.CurrentCulture)
        Next
        For Each name In {"", "de-DE", "fr-FR", "de-CH", "sv-SE", "en-IN", "ja-JP"}
            Show(-1234567.891D, New CultureInfo(name))
        Next
    End Sub
End Module
