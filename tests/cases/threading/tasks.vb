Imports System.Threading

Module Tasks
    Sub Main()
        Ordering().GetAwaiter().GetResult()
        Failures()
        Console.WriteLine(Fibonacci(10))
    End Sub

    Async Function Doubled(source As Task(Of Integer)) As Task(Of Integer)
        Console.WriteLine("waiting")
        Return 2 * Await source.ConfigureAwait(False)
    End Function

    Async Function Ordering() As Task
        Dim source As New TaskCompletionSource(Of Integer)
        Dim pending = Doubled(source.Task)
        Console.WriteLine(pending.Status.ToString())
        source.SetResult(4)
        Console.WriteLine(pending.IsCompleted)
        Await Task.Delay(1)
        Await Task.Yield()
        Dim results = Await Task.WhenAll(pending, Task.Run(Function() 5), Task.Run(Function() Doubled(Task.FromResult(3))))
        Console.WriteLine(String.Join(" ", results))
        Dim winner = Await Task.WhenAny(Task.Delay(-1), pending)
        Console.WriteLine(winner Is pending)
        Console.WriteLine(Await pending.ContinueWith(Function(before) before.Result + 1))

        Dim permits As New SemaphoreSlim(1)
        Await permits.WaitAsync()
        Dim second = permits.WaitAsync()
        Console.WriteLine(second.IsCompleted & " " & permits.Release())
        Await second
    End Function

    Async Function Failing(message As String) As Task
        Await Task.Yield()
        Throw New InvalidOperationException(message)
    End Function

    Sub Failures()
        Attempt(Sub() Failing("one").Wait())
        Attempt(Sub() Task.WaitAll(Failing("one"), Failing("two")))
        Attempt(Sub() Failing("three").GetAwaiter().GetResult())
        Using source As New CancellationTokenSource
            Dim delay = Task.Delay(-1, source.Token)
            source.Token.Register(Sub() Console.WriteLine("canceling"))
            source.Cancel()
            Attempt(Sub() delay.Wait())
            Console.WriteLine(delay.Status.ToString())
            Attempt(Sub() source.Token.ThrowIfCancellationRequested())
        End Using
    End Sub

    ' Each task waits for two more, which starves a pool that does not grow.
    Function Fibonacci(n As Integer) As Integer
        If n < 2 Then Return n
        Dim other = Task.Run(Function() Fibonacci(n - 2))
        Return Fibonacci(n - 1) + other.Result
    End Function

    Sub Attempt(action As Action)
        Try
            action()
            Console.WriteLine("no exception")
        Catch ex As Exception
            Console.WriteLine(ex.GetType().Name & ": " & ex.Message)
        End Try
    End Sub
End Module
