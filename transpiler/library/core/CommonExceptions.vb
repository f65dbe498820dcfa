Namespace System
    Public Class ApplicationException
        Inherits Exception

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class ArithmeticException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class DivideByZeroException
        Inherits ArithmeticException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class OverflowException
        Inherits ArithmeticException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class FormatException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    Public NotInheritable Class IndexOutOfRangeException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class InvalidCastException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
        <Unsupported> Public Sub New(message As String, errorCode As Integer)
    End Class

    Public Class InvalidOperationException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class NotImplementedException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
    End Class

    Public Class NotSupportedException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class NullReferenceException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class
End Namespace

Namespace System.Collections.Generic
    Public Class KeyNotFoundException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class
End Namespace
