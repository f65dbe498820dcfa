Namespace System
    Public Class [Object]
        Public Sub New()

        Public Function [GetType]() As Type
        Protected Function MemberwiseClone() As Object
        Protected Overridable Sub Finalize()
        Public Overridable Function ToString() As String
        Public Overridable Function Equals(obj As Object) As Boolean
        <Rust("are_equal")> Public Shared Function Equals(objA As Object, objB As Object) As Boolean
        Public Shared Function ReferenceEquals(objA As Object, objB As Object) As Boolean
        Public Overridable Function GetHashCode() As Integer
    End Class

    Public MustInherit Class ValueType
        Protected Sub New()

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Class

    <Lacks("GetCustomAttribute GetCustomAttributes IsDefaultAttribute IsDefined Match TypeId")>
    Public MustInherit Class Attribute
        Protected Sub New()

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
    End Class

    <Flags>
    Public Enum AttributeTargets
        Assembly = 1
        [Module] = 2
        [Class] = 4
        Struct = 8
        [Enum] = 16
        Constructor = 32
        Method = 64
        [Property] = 128
        Field = 256
        [Event] = 512
        [Interface] = 1024
        Parameter = 2048
        [Delegate] = 4096
        ReturnValue = 8192
        GenericParameter = 16384
        All = 32767
    End Enum

    <Rust("Option")>
    <Lacks("op_Explicit op_Implicit")>
    Public Structure Nullable(Of T As Structure)
        Public Sub New(value As T)

        Public ReadOnly Property HasValue As Boolean
        Public ReadOnly Property Value As T

        Public Function GetValueOrDefault() As T
        <Rust("get_value_or")> Public Function GetValueOrDefault(defaultValue As T) As T
        Public Overrides Function Equals(other As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Lacks("GetValueRefOrDefaultRef")>
    Public NotInheritable Class Nullable
        Public Shared Function Compare(Of T As Structure)(n1 As T?, n2 As T?) As Integer
        <Rust("are_equal")> Public Shared Overloads Function Equals(Of T As Structure)(n1 As T?, n2 As T?) As Boolean
        Public Shared Function GetUnderlyingType(nullableType As Type) As Type
    End Class
End Namespace
