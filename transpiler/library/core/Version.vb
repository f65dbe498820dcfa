Namespace System
    <Lacks("MajorRevision MinorRevision")>
    <Lacks("TryFormat")>
    Public NotInheritable Class Version
        Implements ICloneable, IComparable, IComparable(Of Version), IEquatable(Of Version), IFormattable

        Public Sub New(major As Integer, minor As Integer)
        <Rust("new_parsed")> Public Sub New(version As String)
        Public Sub New(major As Integer, minor As Integer, build As Integer)
        Public Sub New(major As Integer, minor As Integer, build As Integer, revision As Integer)
        <Unsupported> Public Sub New()

        Public ReadOnly Property Major As Integer
        Public ReadOnly Property Minor As Integer
        Public ReadOnly Property Build As Integer
        Public ReadOnly Property Revision As Integer

        Public Function Clone() As Object
        Public Function CompareTo(value As Version) As Integer
        <Unsupported> Public Function CompareTo(version As Object) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(obj As Version) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(fieldCount As Integer) As String
        Public Shared Function Parse(input As String) As Version
        Public Shared Function TryParse(input As String, ByRef result As Version) As Boolean
        Public Shared Operator =(v1 As Version, v2 As Version) As Boolean
        Public Shared Operator <>(v1 As Version, v2 As Version) As Boolean
        Public Shared Operator <(v1 As Version, v2 As Version) As Boolean
        Public Shared Operator <=(v1 As Version, v2 As Version) As Boolean
        Public Shared Operator >(v1 As Version, v2 As Version) As Boolean
        Public Shared Operator >=(v1 As Version, v2 As Version) As Boolean
    End Class
End Namespace
