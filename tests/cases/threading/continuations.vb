Imports System.Threading

Module Program
    Sub Main()
        Dim failing = Task.Run(Function() Integer.Parse("x"))
        Dim onSuccess = failing.ContinueWith(Function(t) t.Result + 1, TaskContinuationOptions.OnlyOnRanToCompletion)
        Dim onFault = failing.ContinueWith(Function(t) t.Exception.InnerException.GetType().Name, TaskContinuationOptions.OnlyOnFaulted)
        Console.WriteLine(onFault.Result)
        onSuccess.ContinueWith(Sub(t) Console.WriteLine(t.Status), TaskScheduler.Default).Wait()

        Dim never As New TaskCompletionSource(Of Integer), source As New CancellationTokenSource
        Dim abandoned = never.Task.ContinueWith(Sub(t) Console.WriteLine(t.Result), source.Token)
        source.Cancel()
        Console.WriteLine($"{abandoned.Status} {Task.WaitAny({never.Task}, 1)}")
        Try
            never.Task.WaitAsync(TimeSpan.FromMilliseconds(1)).Wait()
        Catch e As AggregateException
            Console.WriteLine(e.InnerException.Message)
        End Try

        Dim stateful = Task.Factory.StartNew(Function(state As Object) CInt(state) * 2, 21)
        Console.WriteLine($"{stateful.AsyncState} {stateful.Result} {Task.CurrentId.HasValue}")
        Dim own = Task(Of Integer?).Factory.StartNew(Function() Task.CurrentId)
        Console.WriteLine(own.Result = own.Id)
        Console.WriteLine(Task.Factory.StartNew(Function() Task.FromResult(7), TaskCreationOptions.LongRunning).Unwrap().Result)

        Dim gate As New SemaphoreSlim(1)
        Console.WriteLine($"{gate.WaitAsync(1).Result} {gate.WaitAsync(1).Result}")

        Dim total = 0L
        Parallel.For(0, 1000, Function() 0L, Function(i, state, subtotal) subtotal + i, Sub(subtotal) Interlocked.Add(total, subtotal))
        Console.WriteLine(total)
        Try
            Call New Concurrent.BlockingCollection(Of Integer)().Take(New CancellationTokenSource(1).Token)
        Catch e As OperationCanceledException
            Console.WriteLine(e.Message)
        End Try

        Dim seats As New Semaphore(1, 2)
        Console.WriteLine($"{seats.WaitOne(0)} {seats.WaitOne(0)} {seats.Release(2)} {seats.WaitOne(0)}")

        Dim rung As New ManualResetEventSlim
        Using bell As New Timers.Timer(1) With {.AutoReset = False}
            AddHandler bell.Elapsed, Sub(sender, e) rung.Set()
            bell.Start()
            rung.Wait()
            Console.WriteLine(bell.Enabled)
        End Using
    End Sub
End Module
