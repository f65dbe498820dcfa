Private Class Hidden '~ error BC31089
End Class

Protected Class Kept '~ error BC31047
End Class

Shadows Class Shadow '~ error BC32200
End Class

Shared Class Common '~ error BC30461
End Class

MustInherit NotInheritable Class Both '~ error BC31408
End Class

MustInherit Structure Abstract '~ error BC30395
End Structure

Shadows Module Shaded '~ error BC31052
End Module

Protected Module Guarded '~ error BC31047
End Module

Private Module Secret '~ error BC31089
End Module

Partial Enum Halves '~ error BC30396
    One
End Enum

Shared Delegate Sub Callback() '~ error BC30385
MustInherit Class Members
    Public Private A As Integer '~ error BC30176
    Public Public B As Integer '~ error BC30178
    Shared Const C = 1 '~ error BC30233
    Dim Const C2 = 1 '~ error BC30233
    Static D As Integer '~ error BC30235
    ReadOnly WithEvents E As Members '~ error BC30234
    Overridable Event F() '~ error BC30243
    Overridable Declare Sub G Lib "rust" () '~ error BC30244
    Shared Declare Sub G2 Lib "rust" () '~ error BC30244
    ReadOnly Sub H() '~ error BC30242
    End Sub
    Private Overridable Sub I() '~ error BC31408
    End Sub
    Shared Overridable Sub J() '~ error BC30501
    End Sub
    NotOverridable Sub K() '~ error BC31088
    End Sub
    Overloads Shadows Sub L() '~ error BC31408
    End Sub
    Overridable MustOverride Sub M() '~ error BC30177
    Async Iterator Function N() As Task '~ error BC36936
    End Function
    Partial Private Overridable Sub O() '~ error BC31408
    End Sub
    Partial Private Async Sub O2() '~ error BC36935
    End Sub
    Overloads Sub New() '~ error BC32040
    End Sub
    Overrides Sub New(a As Integer) '~ error BC30283
    End Sub
    Overridable Sub New(a As Long) '~ error BC30364
    End Sub
    Shadows Sub New(a As Byte) '~ error BC30364
    End Sub
    Private Shared Sub New() '~ error BC30480
    End Sub
    MustOverride ReadOnly WriteOnly Property P As Integer '~ error BC30635
    Shared Overridable Property Q As Integer '~ error BC30502
    Async Property R As Integer '~ error BC30639
End Class

NotInheritable Class Sealed
    Overridable Sub A() '~ error BC30607
    End Sub
    NotOverridable Overrides Function ToString() As String '~ error BC30607
    End Function
End Class

Partial Class Sealed
    MustOverride Sub B() '~ error BC30927
    Overridable Sub C()
    End Sub
End Class

Module InModule
    Shared A As Integer '~ error BC30593
    Shadows A2 As Integer '~ error BC30593
    Protected Sub B() '~ error BC30433
    End Sub
    Shadows Sub B2() '~ error BC30433
    End Sub
    Overloads Sub C() '~ error BC36917
    End Sub
    Shared Property D As Integer '~ error BC30503
    Shadows Property D2 As Integer '~ error BC30503
    Overloads Property D3 As Integer '~ error BC36917
    Shared Event E() '~ error BC30434
    Protected Class F '~ error BC30735
    End Class
    Protected Declare Sub G Lib "rust" () '~ error BC30786
    Shared Sub New() '~ error BC30433
    End Sub
End Module

Structure InStructure
    Protected A As Integer '~ error BC30435
    WithEvents B As Members '~ error BC30435
    Protected Sub C() '~ error BC31067
    End Sub
    Overridable Sub D() '~ error BC30435
    End Sub
    Protected Property E As Integer '~ error BC30435
    Protected Event F() '~ error BC31067
    Protected Class G '~ error BC31047
    End Class
    Protected Overrides Sub Finalize()
    End Sub
    NotOverridable Overrides Function ToString() As String '~ error BC30435
    End Function
End Structure

Interface InInterface
    Public Sub A() '~ error BC30270
    Shared Property B As Integer '~ error BC30273
    Private Event C() '~ error BC30275
    Public Class D '~ error BC31070
    End Class
    Public Enum E '~ error BC31069
        One
    End Enum
    Public Interface F
    End Interface
    Public Delegate Sub G() '~ error BC31068
    Public Structure H '~ error BC31071
    End Structure
    Sub New() '~ error BC30363
End Interface

Interface IOuter
    Friend Interface IAllowed
    End Interface
End Interface
