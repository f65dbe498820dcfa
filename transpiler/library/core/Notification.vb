Namespace System
    Public Interface IProgress(Of In T)
        Sub Report(value As T)
    End Interface

    Public Interface IObserver(Of In T)
        Sub OnNext(value As T)
        Sub OnError([error] As Exception)
        Sub OnCompleted()
    End Interface

    Public Interface IObservable(Of T)
        Function Subscribe(observer As IObserver(Of T)) As IDisposable
    End Interface
End Namespace

Namespace System.ComponentModel
    Public Interface INotifyPropertyChanged
        Event PropertyChanged As PropertyChangedEventHandler
    End Interface

    Public Delegate Sub PropertyChangedEventHandler(sender As Object, e As PropertyChangedEventArgs)

    Public Class PropertyChangedEventArgs
        Inherits EventArgs

        Public Sub New(propertyName As String)

        Public ReadOnly Property PropertyName As String
    End Class

    Public Delegate Sub CancelEventHandler(sender As Object, e As CancelEventArgs)

    Public Class CancelEventArgs
        Inherits EventArgs

        Public Sub New()
        Public Sub New(cancel As Boolean)

        Public Property Cancel As Boolean
    End Class
End Namespace
