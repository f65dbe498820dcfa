Namespace System
    <Lacks("ParamName ThrowIfNullOrEmpty ThrowIfNullOrWhiteSpace")>
    Public Class ArgumentException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
        <Unsupported> Public Sub New(message As String, paramName As String)
        <Unsupported> Public Sub New(message As String, paramName As String, innerException As Exception)
    End Class

    <Lacks("ThrowIfNull")>
    Public Class ArgumentNullException
        Inherits ArgumentException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(paramName As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
        <Unsupported> Public Sub New(paramName As String, message As String)
    End Class

    <Lacks("ActualValue ThrowIfEqual ThrowIfGreaterThan ThrowIfGreaterThanOrEqual ThrowIfLessThan ThrowIfLessThanOrEqual ThrowIfNegative ThrowIfNegativeOrZero ThrowIfNotEqual ThrowIfZero")>
    Public Class ArgumentOutOfRangeException
        Inherits ArgumentException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(paramName As String)
        <Unsupported> Public Sub New(paramName As String, message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
        <Unsupported> Public Sub New(paramName As String, actualValue As Object, message As String)
    End Class
End Namespace
