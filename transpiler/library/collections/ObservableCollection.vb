Namespace System.Collections.ObjectModel
    <Lacks("BlockReentrancy CheckReentrancy CollectionChanged Move MoveItem OnCollectionChanged OnPropertyChanged PropertyChanged")>
    Public Class ObservableCollection(Of T)
        Inherits Collection(Of T)

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(collection As IEnumerable(Of T))
        <Unsupported> Public Sub New(list As List(Of T))
    End Class
End Namespace

Namespace System.Collections.Specialized
    <Lacks("CollectionChanged")>
    Public Interface INotifyCollectionChanged
    End Interface

    Public Enum NotifyCollectionChangedAction
        Add = 0
        Remove = 1
        Replace = 2
        Move = 3
        Reset = 4
    End Enum

    <Lacks("Action NewItems NewStartingIndex OldItems OldStartingIndex")>
    Public Class NotifyCollectionChangedEventArgs
        Inherits EventArgs

        <Unsupported> Public Sub New(action As NotifyCollectionChangedAction)
        <Unsupported> Public Sub New(action As NotifyCollectionChangedAction, changedItem As Object)
        <Unsupported> Public Sub New(action As NotifyCollectionChangedAction, changedItems As IList)
        <Unsupported> Public Sub New(action As NotifyCollectionChangedAction, changedItem As Object, index As Integer)
        <Unsupported> Public Sub New(action As NotifyCollectionChangedAction, changedItems As IList, startingIndex As Integer)
        <Unsupported> Public Sub New(action As NotifyCollectionChangedAction, newItem As Object, oldItem As Object)
        <Unsupported> Public Sub New(action As NotifyCollectionChangedAction, newItems As IList, oldItems As IList)
        <Unsupported> Public Sub New(action As NotifyCollectionChangedAction, newItem As Object, oldItem As Object, index As Integer)
        <Unsupported> Public Sub New(action As NotifyCollectionChangedAction, newItems As IList, oldItems As IList, startingIndex As Integer)
        <Unsupported> Public Sub New(action As NotifyCollectionChangedAction, changedItem As Object, index As Integer, oldIndex As Integer)
        <Unsupported> Public Sub New(action As NotifyCollectionChangedAction, changedItems As IList, index As Integer, oldIndex As Integer)
    End Class

    Public Delegate Sub NotifyCollectionChangedEventHandler(sender As Object, e As NotifyCollectionChangedEventArgs)
End Namespace
