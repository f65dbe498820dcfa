Namespace System.Collections
    <Lacks("And Clone CopyTo Count Get GetEnumerator HasAllSet HasAnySet IsReadOnly IsSynchronized Item LeftShift Length Not Or RightShift Set SetAll SyncRoot Xor")>
    Public NotInheritable Class BitArray
        <Unsupported> Public Sub New(length As Integer)
        <Unsupported> Public Sub New(bytes As Byte())
        <Unsupported> Public Sub New(values As Boolean())
        <Unsupported> Public Sub New(values As Integer())
        <Unsupported> Public Sub New(bits As BitArray)
        <Unsupported> Public Sub New(length As Integer, defaultValue As Boolean)
    End Class
End Namespace
