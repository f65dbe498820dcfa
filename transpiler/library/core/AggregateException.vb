Namespace System
    <Lacks("GetObjectData")>
    Public Class AggregateException
        Inherits Exception

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_sequence")> Public Sub New(innerExceptions As IEnumerable(Of Exception))
        <Rust("new_with_array")> Public Sub New(ParamArray innerExceptions As Exception())
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
        <Rust("new_with_message_sequence")> Public Sub New(message As String, innerExceptions As IEnumerable(Of Exception))
        <Rust("new_with_message_array")> Public Sub New(message As String, ParamArray innerExceptions As Exception())

        Public ReadOnly Property InnerExceptions As ReadOnlyCollection(Of Exception)

        Public Sub Handle(predicate As Func(Of Exception, Boolean))
        Public Function Flatten() As AggregateException
        Public Overrides Function ToString() As String
    End Class
End Namespace
