Namespace Microsoft.VisualBasic
    Public Module VBMath
        Public Sub Randomize()
        Public Sub Randomize(Number As Double)
        Public Function Rnd() As Single
        Public Function Rnd(Number As Single) As Single
    End Module
End Namespace
