Namespace System
    <Lacks("GetObjectData")>
    Public Class ObjectDisposedException
        Inherits InvalidOperationException

        <Rust("new_with_object_name")> Public Sub New(objectName As String)
        <Rust("new_with_object_name_message")> Public Sub New(objectName As String, message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)

        Public ReadOnly Property ObjectName As String

        Public Shared Sub ThrowIf(condition As Boolean, instance As Object)
        <Unsupported> Public Shared Sub ThrowIf(condition As Boolean, type As Type)
    End Class

    <Lacks("GetObjectData")>
    Public NotInheritable Class TypeInitializationException
        Inherits SystemException

        Public Sub New(fullTypeName As String, innerException As Exception)

        Public ReadOnly Property TypeName As String
    End Class

    <Lacks("OffendingNumber")>
    <Lacks("GetObjectData")>
    Public Class NotFiniteNumberException
        Inherits ArithmeticException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
        <Unsupported> Public Sub New(offendingNumber As Double)
        <Unsupported> Public Sub New(message As String, offendingNumber As Double)
        <Unsupported> Public Sub New(message As String, offendingNumber As Double, innerException As Exception)
    End Class

    Public Class ArrayTypeMismatchException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class PlatformNotSupportedException
        Inherits NotSupportedException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
    End Class

    Public Class OutOfMemoryException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public NotInheritable Class StackOverflowException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class RankException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class TimeoutException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class UnauthorizedAccessException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
    End Class

    Public Class MemberAccessException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
    End Class

    <Lacks("ClassName GetObjectData MemberName Signature")>
    Public Class MissingMemberException
        Inherits MemberAccessException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
        <Unsupported> Public Sub New(className As String, memberName As String)
    End Class

    Public Class MissingMethodException
        Inherits MissingMemberException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
        <Unsupported> Public Sub New(className As String, methodName As String)
    End Class

    Public Class MissingFieldException
        Inherits MissingMemberException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
        <Unsupported> Public Sub New(className As String, fieldName As String)
    End Class

    Public Class FieldAccessException
        Inherits MemberAccessException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
    End Class

    Public Class MethodAccessException
        Inherits MemberAccessException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
    End Class

    <Lacks("TypeName")>
    <Lacks("GetObjectData")>
    Public Class TypeLoadException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
    End Class

    Public Class DllNotFoundException
        Inherits TypeLoadException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
    End Class

    Public Class EntryPointNotFoundException
        Inherits TypeLoadException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
    End Class

    Public Class AccessViolationException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public NotInheritable Class InvalidProgramException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
    End Class
End Namespace

Namespace System.Diagnostics
    Public NotInheritable Class UnreachableException
        Inherits Exception

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class
End Namespace

Namespace System.Reflection
    Public NotInheritable Class AmbiguousMatchException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
    End Class

    Public NotInheritable Class TargetInvocationException
        Inherits ApplicationException

        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
        <Unsupported> Public Sub New(inner As Exception)
    End Class

    Public NotInheritable Class TargetParameterCountException
        Inherits ApplicationException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
    End Class
End Namespace

Namespace System.Runtime.InteropServices
    <Lacks("ErrorCode")>
    Public Class ExternalException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
        <Unsupported> Public Sub New(message As String, errorCode As Integer)

        Public Overrides Function ToString() As String
    End Class

    Public Class COMException
        Inherits ExternalException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
        <Unsupported> Public Sub New(message As String, errorCode As Integer)

        Public Overrides Function ToString() As String
    End Class
End Namespace

Namespace System.Runtime.Serialization
    Public Class SerializationException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class
End Namespace

Namespace System.Security
    <Lacks("Demanded DenySetInstance FailedAssemblyInfo GrantedSet Method PermissionState PermissionType PermitOnlySetInstance RefusedSet Url")>
    <Lacks("GetObjectData")>
    Public Class SecurityException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
        <Unsupported> Public Sub New(message As String, type As Type)
        <Unsupported> Public Sub New(message As String, type As Type, state As String)

        Public Overrides Function ToString() As String
    End Class
End Namespace

Namespace Microsoft.VisualBasic.CompilerServices
    Public NotInheritable Class IncompleteInitialization
        Inherits Exception

        Public Sub New()
    End Class
End Namespace
