Namespace System.Collections.ObjectModel
    <Lacks("BlockReentrancy CheckReentrancy MoveItem OnCollectionChanged OnPropertyChanged PropertyChanged")>
    Public Class ObservableCollection(Of T)
        Inherits Collection(Of T)
        Implements System.Collections.Specialized.INotifyCollectionChanged, System.ComponentModel.INotifyPropertyChanged

        Public Sub New()
        <Rust("new_from")> Public Sub New(collection As IEnumerable(Of T))

        Public Overridable Event CollectionChanged As System.Collections.Specialized.NotifyCollectionChangedEventHandler

        <Rust("relocate")> Public Sub Move(oldIndex As Integer, newIndex As Integer)
    End Class
End Namespace

Namespace System.Collections.Specialized
    Public Interface INotifyCollectionChanged
        Event CollectionChanged As NotifyCollectionChangedEventHandler
    End Interface

    Public Enum NotifyCollectionChangedAction
        Add = 0
        Remove = 1
        Replace = 2
        Move = 3
        Reset = 4
    End Enum

    <Lacks("Inherits")>
    Public NotInheritable Class NotifyCollectionChangedEventArgs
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

        Public ReadOnly Property Action As NotifyCollectionChangedAction
        Public ReadOnly Property NewItems As IList
        Public ReadOnly Property OldItems As IList
        Public ReadOnly Property NewStartingIndex As Integer
        Public ReadOnly Property OldStartingIndex As Integer
    End Class

    Public Delegate Sub NotifyCollectionChangedEventHandler(sender As Object, e As NotifyCollectionChangedEventArgs)
End Namespace
