Namespace System
    <Lacks("GetObjectData")>
    Public Class ArgumentException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
        <Rust("new_with_param_name")> Public Sub New(message As String, paramName As String)
        <Rust("new_with_param_name_inner")> Public Sub New(message As String, paramName As String, innerException As Exception)

        Public ReadOnly Property ParamName As String

        Public Shared Sub ThrowIfNullOrEmpty(argument As String, <CallerArgumentExpression("argument")> Optional paramName As String = Nothing)
        Public Shared Sub ThrowIfNullOrWhiteSpace(argument As String, <CallerArgumentExpression("argument")> Optional paramName As String = Nothing)
    End Class

    Public Class ArgumentNullException
        Inherits ArgumentException

        Public Sub New()
        Public Sub New(paramName As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
        Public Sub New(paramName As String, message As String)

        Public Shared Sub ThrowIfNull(argument As Object, <CallerArgumentExpression("argument")> Optional paramName As String = Nothing)
    End Class

    <Lacks("GetObjectData")>
    Public Class ArgumentOutOfRangeException
        Inherits ArgumentException

        Public Sub New()
        Public Sub New(paramName As String)
        Public Sub New(paramName As String, message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
        <Rust("new_with_actual_value")> Public Sub New(paramName As String, actualValue As Object, message As String)

        Public ReadOnly Property ActualValue As Object

        Public Shared Sub ThrowIfZero(Of T)(value As T, <CallerArgumentExpression("value")> Optional paramName As String = Nothing)
        Public Shared Sub ThrowIfNegative(Of T)(value As T, <CallerArgumentExpression("value")> Optional paramName As String = Nothing)
        Public Shared Sub ThrowIfNegativeOrZero(Of T)(value As T, <CallerArgumentExpression("value")> Optional paramName As String = Nothing)
        Public Shared Sub ThrowIfEqual(Of T)(value As T, other As T, <CallerArgumentExpression("value")> Optional paramName As String = Nothing)
        Public Shared Sub ThrowIfNotEqual(Of T)(value As T, other As T, <CallerArgumentExpression("value")> Optional paramName As String = Nothing)
        Public Shared Sub ThrowIfGreaterThan(Of T As IComparable(Of T))(value As T, other As T, <CallerArgumentExpression("value")> Optional paramName As String = Nothing)
        Public Shared Sub ThrowIfGreaterThanOrEqual(Of T As IComparable(Of T))(value As T, other As T, <CallerArgumentExpression("value")> Optional paramName As String = Nothing)
        Public Shared Sub ThrowIfLessThan(Of T As IComparable(Of T))(value As T, other As T, <CallerArgumentExpression("value")> Optional paramName As String = Nothing)
        Public Shared Sub ThrowIfLessThanOrEqual(Of T As IComparable(Of T))(value As T, other As T, <CallerArgumentExpression("value")> Optional paramName As String = Nothing)
    End Class
End Namespace
