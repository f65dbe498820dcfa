Namespace System
    <Lacks("ReferenceEquals")>
    Public Class [Object]
        <Unsupported> Public Sub New()

        Public Function [GetType]() As Type
        Protected Function MemberwiseClone() As Object
        Protected Overridable Sub Finalize()
        Public Overridable Function ToString() As String
        Public Overridable Function Equals(obj As Object) As Boolean
        <Unsupported> Public Shared Function Equals(objA As Object, objB As Object) As Boolean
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
        <Unsupported> Protected Sub New()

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

    <Rust("Option"), Lacks("GetValueOrDefault HasValue Value")>
    Public Structure Nullable(Of T As Structure)
        <Unsupported> Public Sub New(value As T)

        Public Overrides Function Equals(other As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Lacks("Compare GetUnderlyingType GetValueRefOrDefaultRef")>
    Public NotInheritable Class Nullable
    End Class
End Namespace
