Namespace System
    <Lacks("Flatten Handle InnerExceptions")>
    Public Class AggregateException
        Inherits Exception

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(innerExceptions As IEnumerable(Of Exception))
        <Unsupported> Public Sub New(ParamArray innerExceptions As Exception())
        <Unsupported> Public Sub New(message As String, innerException As Exception)
        <Unsupported> Public Sub New(message As String, innerExceptions As IEnumerable(Of Exception))
        <Unsupported> Public Sub New(message As String, ParamArray innerExceptions As Exception())

        Public Overrides Function ToString() As String
    End Class
End Namespace
