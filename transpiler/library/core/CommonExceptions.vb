Namespace System
    Public Class ApplicationException
        Inherits Exception

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class ArithmeticException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class DivideByZeroException
        Inherits ArithmeticException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class OverflowException
        Inherits ArithmeticException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class FormatException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public NotInheritable Class IndexOutOfRangeException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class InvalidCastException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
        <Unsupported> Public Sub New(message As String, errorCode As Integer)
    End Class

    Public Class InvalidOperationException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class NotImplementedException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
    End Class

    Public Class NotSupportedException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class NullReferenceException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class
End Namespace

Namespace System.Collections.Generic
    Public Class KeyNotFoundException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class
End Namespace
