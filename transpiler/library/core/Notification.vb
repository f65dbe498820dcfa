Namespace System
    <Lacks("Report")>
    Public Interface IProgress(Of In T)
    End Interface

    <Lacks("OnCompleted OnError OnNext")>
    Public Interface IObserver(Of In T)
    End Interface

    <Lacks("Subscribe")>
    Public Interface IObservable(Of T)
    End Interface
End Namespace

Namespace System.ComponentModel
    <Lacks("PropertyChanged")>
    Public Interface INotifyPropertyChanged
    End Interface

    Public Delegate Sub PropertyChangedEventHandler(sender As Object, e As PropertyChangedEventArgs)

    <Lacks("PropertyName")>
    Public Class PropertyChangedEventArgs
        Inherits EventArgs

        <Unsupported> Public Sub New(propertyName As String)
    End Class

    Public Delegate Sub CancelEventHandler(sender As Object, e As CancelEventArgs)

    <Lacks("Cancel")>
    Public Class CancelEventArgs
        Inherits EventArgs

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(cancel As Boolean)
    End Class
End Namespace
