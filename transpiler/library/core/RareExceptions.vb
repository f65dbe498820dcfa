Namespace System
    <Lacks("ObjectName ThrowIf")>
    Public Class ObjectDisposedException
        Inherits InvalidOperationException

        <Unsupported> Public Sub New(objectName As String)
        <Unsupported> Public Sub New(objectName As String, message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    <Lacks("TypeName")>
    Public NotInheritable Class TypeInitializationException
        Inherits SystemException

        <Unsupported> Public Sub New(fullTypeName As String, innerException As Exception)
    End Class

    <Lacks("OffendingNumber")>
    Public Class NotFiniteNumberException
        Inherits ArithmeticException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(offendingNumber As Double)
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, offendingNumber As Double)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
        <Unsupported> Public Sub New(message As String, offendingNumber As Double, innerException As Exception)
    End Class

    Public Class ArrayTypeMismatchException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class PlatformNotSupportedException
        Inherits NotSupportedException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
    End Class

    Public Class OutOfMemoryException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    Public NotInheritable Class StackOverflowException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class RankException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class TimeoutException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class UnauthorizedAccessException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
    End Class

    Public Class MemberAccessException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
    End Class

    Public Class MissingMemberException
        Inherits MemberAccessException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
        <Unsupported> Public Sub New(className As String, memberName As String)
    End Class

    Public Class MissingMethodException
        Inherits MissingMemberException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
        <Unsupported> Public Sub New(className As String, methodName As String)
    End Class

    Public Class MissingFieldException
        Inherits MissingMemberException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
        <Unsupported> Public Sub New(className As String, fieldName As String)
    End Class

    Public Class FieldAccessException
        Inherits MemberAccessException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
    End Class

    Public Class MethodAccessException
        Inherits MemberAccessException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
    End Class

    <Lacks("TypeName")>
    Public Class TypeLoadException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
    End Class

    Public Class DllNotFoundException
        Inherits TypeLoadException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
    End Class

    Public Class EntryPointNotFoundException
        Inherits TypeLoadException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
    End Class

    Public Class AccessViolationException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    Public NotInheritable Class InvalidProgramException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
    End Class
End Namespace

Namespace System.Diagnostics
    Public NotInheritable Class UnreachableException
        Inherits Exception

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class
End Namespace

Namespace System.Reflection
    Public NotInheritable Class AmbiguousMatchException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
    End Class

    Public NotInheritable Class TargetInvocationException
        Inherits ApplicationException

        <Unsupported> Public Sub New(inner As Exception)
        <Unsupported> Public Sub New(message As String, inner As Exception)
    End Class

    Public NotInheritable Class TargetParameterCountException
        Inherits ApplicationException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
    End Class
End Namespace

Namespace System.Runtime.InteropServices
    <Lacks("ErrorCode")>
    Public Class ExternalException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
        <Unsupported> Public Sub New(message As String, errorCode As Integer)

        Public Overrides Function ToString() As String
    End Class

    Public Class COMException
        Inherits ExternalException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
        <Unsupported> Public Sub New(message As String, errorCode As Integer)

        Public Overrides Function ToString() As String
    End Class
End Namespace

Namespace System.Runtime.Serialization
    Public Class SerializationException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class
End Namespace

Namespace System.Security
    <Lacks("Demanded DenySetInstance FailedAssemblyInfo GrantedSet Method PermissionState PermissionType PermitOnlySetInstance RefusedSet Url")>
    Public Class SecurityException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, inner As Exception)
        <Unsupported> Public Sub New(message As String, type As Type)
        <Unsupported> Public Sub New(message As String, type As Type, state As String)

        Public Overrides Function ToString() As String
    End Class
End Namespace

Namespace Microsoft.VisualBasic.CompilerServices
    Public NotInheritable Class IncompleteInitialization
        Inherits Exception

        <Unsupported> Public Sub New()
    End Class
End Namespace
