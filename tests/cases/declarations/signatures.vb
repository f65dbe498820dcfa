Imports System.Runtime.CompilerServices
MustInherit Class Parameters
    MustOverride Sub A(x As Integer, x As Integer) '~ error BC30237
    MustOverride Sub B(Optional x As Integer = 0, y As Integer) '~ error BC30202
    MustOverride Sub C(Optional x As Integer = 0, ParamArray y() As Integer) '~ error BC30046
    MustOverride Sub D(ParamArray x() As Integer, y As Integer) '~ error BC30192
    MustOverride Sub E(ParamArray x As Integer) '~ error BC30050
    MustOverride Sub F(ParamArray x(,) As Integer) '~ error BC30051
    MustOverride Sub G(ByRef ParamArray x() As Integer) '~ error BC30667
    MustOverride Sub H(x, y As Integer) '~ error BC30529
    MustOverride Function I(i As Integer) As Integer '~ error BC30530
    MustOverride Sub J(Of T)(t As Integer) '~ error BC32089
    MustOverride Property K(ByRef x As Integer) As Integer '~ error BC30651
    MustOverride Property K2(k2 As Integer) As Integer '~ error BC30530
    MustOverride Property K3(value As Integer) As Integer '~ error BC32201
    Delegate Sub L(Optional x As Integer = 0) '~ error BC33010
    Event M(ParamArray x() As Integer) '~ error BC33009
    Async Sub N(ByRef x As Integer) '~ error BC36926
    End Sub
    MustOverride Sub O%() '~ error BC30303
End Class

Class Fields
    Dim a, b As Integer = 1 '~ error BC30671
    Dim c(2) As Integer = {1, 2, 3} '~ error BC30672
    Const D As Fields = Nothing '~ error BC30424
    Const E As Integer '~ error BC30438
    WithEvents F '~ error BC30412
    WithEvents G As Integer '~ error BC30413
    WithEvents H() As Fields '~ error BC30476
    WithEvents I As Action '~ error BC30413
End Class

Structure Values
    Dim a As Integer = 1 '~ error BC31049
    Dim b As New Object '~ error BC30795
    Dim c(2) As Integer '~ error BC31043
    Property D As Integer = 1 '~ error BC36713
    Sub New() '~ error BC30629
    End Sub
End Structure

Structure Ring
    Dim link As Link? '~ error BC30294
End Structure

Structure Link
    Dim ring As (Ring, Integer)
End Structure

Class Properties
    ReadOnly Property A As Integer
        Get
        End Get
        Set '~ error BC30022
        End Set
    End Property
    Property B As Integer '~ error BC30124
        Get
        End Get
    End Property
    WriteOnly Property C As Integer '~ error BC37243
    Property D(x As Integer) As Integer '~ error BC36759
    Property E As Integer
        Private Get
        End Get
        Private Set '~ error BC31101
        End Set
    End Property
    Friend Property F As Integer
        Get
        End Get
        Protected Set '~ error BC31100
        End Set
    End Property
    Overridable Property G As Integer '~ error BC31108
        Get
        End Get
        Private Set
        End Set
    End Property
    WriteOnly Property H As Integer
        Set(value As Long) '~ error BC31064
        End Set
    End Property
    WriteOnly Property H2 As Integer
        Set(value) '~ error BC31064
        End Set
    End Property
    WriteOnly Property I(value As Integer) As Integer '~ error BC32201
        Set
        End Set
    End Property
    ReadOnly Property J As Integer
        Private Get '~ error BC31105
        End Get
    End Property
    Default ReadOnly Property K As Integer '~ error BC31048
        Get
        End Get
    End Property
End Class

Class Events
    Event A As Integer '~ error BC31044
    Event B As Func(Of Integer) '~ error BC31084
    Custom Event C As Action '~ error BC31132
        AddHandler(value As Action)
        End AddHandler
        RemoveHandler(value As Action)
        End RemoveHandler
    End Event
    Custom Event D As Action
        AddHandler(value As Object) '~ error BC31136
        End AddHandler
        RemoveHandler(value As Action)
        End RemoveHandler
        RaiseEvent()
        End RaiseEvent
    End Event
    Custom Event E As Action
        AddHandler(value As Action)
        End AddHandler
        RemoveHandler(value As Action)
        End RemoveHandler
        RaiseEvent(x As Integer) '~ error BC31137
        End RaiseEvent
    End Event
    <Extension> Shared Sub F(x As Integer) '~ error BC36551
    End Sub
End Class

Module Extensions
    <Extension> Sub A() '~ error BC36552
    End Sub
    <Extension> Sub B(Optional x As Integer = 0) '~ error BC36553
    End Sub
    <Flags> Sub C() '~ error BC30662
    End Sub
End Module

Class Money
    Operator +(a As Money, b As Money) As Money '~ error BC33012
    End Operator
    Private Shared Operator -(a As Money) As Money '~ error BC33011
    End Operator
    Shared Operator *(a As Money) As Money '~ error BC33015
    End Operator
    Shared Operator /(a As Integer, b As Integer) As Money '~ error BC33021
    End Operator
    Shared Operator =(a As Money, b As Money) As Boolean '~ error BC33033
    End Operator
    Shared Operator <<(a As Money, b As Long) As Money '~ error BC33041
    End Operator
    Shared Operator CType(a As Money) As Integer '~ error BC33017
    End Operator
    Shared Widening Operator CType(a As Money) As Object '~ error BC33028
    End Operator
    Shared Widening Operator CType(a As Money) As IDisposable '~ error BC33025
    End Operator
    Shared Widening Operator CType(a As Money) As Money '~ error BC33024
    End Operator
    Shared Widening Operator CType(a As Long) As Short '~ error BC33022
    End Operator
    Shared Widening Operator CType(a As Money) As Byte
    End Operator
    Shared Narrowing Operator CType(a As Money) As Byte '~ error BC30269
    End Operator
End Class
