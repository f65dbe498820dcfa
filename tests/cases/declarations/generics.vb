Class A(Of T, T) '~ error BC32049
End Class

Class B(Of Out T) '~ error BC36722
End Class

Class C(Of T As {New, New}) '~ error BC32081
End Class

Class D(Of T As {Class, Structure}) '~ error BC32104
End Class

Class E(Of T As {Structure, New}) '~ error BC32103
End Class

Class F(Of T As Integer) '~ error BC32048
End Class

Class G(Of T As String) '~ error BC32060
End Class

Class H(Of T As Object) '~ error BC32061
End Class

Class H2(Of T As System.Enum) '~ error BC32061
End Class

Class I(Of T As {Exception, Attribute}) '~ error BC32047
End Class

Class J(Of T As {Class, Exception}) '~ error BC32107
End Class

Class K(Of T As Structure, U As T) '~ error BC32114
End Class

Class L(Of T As {IDisposable, IDisposable}) '~ error BC32071
End Class

Class M(Of T As Exception, U As {Attribute, T}) '~ error BC32110
End Class

Class N(Of T As Action) '~ error BC32048
End Class

Class O(Of T)
    Declare Sub Beep Lib "rust" () '~ error BC32075
End Class

Class P(Of T) '~ error BC32074
    Inherits Attribute
End Class

Interface IVariant(Of In TIn, Out TOut)
    Sub A(x As TOut) '~ error BC36742
    Sub B(ByRef x As TIn) '~ error BC36750
    Function C() As TIn '~ error BC36743
    Property D As TOut '~ error BC36747
    ReadOnly Property E As TIn '~ error BC36745
    Sub F(Of T As TOut)() '~ error BC36744
    Function G() As List(Of TOut) '~ error BC36724
    Function H() As Func(Of TOut, TIn) '~ error BC36726
    Function I(x As Action(Of TOut)) As Action(Of TIn)
    Event J(x As TOut) '~ error BC36738
    Class K '~ error BC36723
    End Class
End Interface

Delegate Function Maker(Of In T)() As T '~ error BC36743
<AttributeUsage(AttributeTargets.Class Or AttributeTargets.Field)>
Class NoteAttribute
    Inherits Attribute
End Class

<Note, Note> '~ error BC30663
Class Noted
    <Note> Sub A() '~ error BC30662
    End Sub
End Class
