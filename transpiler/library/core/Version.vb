Namespace System
    <Lacks("Build Clone CompareTo Major MajorRevision Minor MinorRevision Parse Revision TryParse")>
    Public NotInheritable Class Version
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(version As String)
        <Unsupported> Public Sub New(major As Integer, minor As Integer)
        <Unsupported> Public Sub New(major As Integer, minor As Integer, build As Integer)
        <Unsupported> Public Sub New(major As Integer, minor As Integer, build As Integer, revision As Integer)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Unsupported> Public Overloads Function Equals(obj As Version) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        <Unsupported> Public Overloads Function ToString(fieldCount As Integer) As String
    End Class
End Namespace
