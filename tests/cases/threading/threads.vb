Imports System.Collections.Concurrent
Imports System.Threading

Module Threads
    ReadOnly Gate As New Object
    Dim Locked, Atomic As Integer

    Sub Main()
        Counting()
        HandingOver()
        Attempt(Sub() Monitor.Exit(Gate))
        Dim last As New Thread(Sub() Console.WriteLine("after Main, on " & Thread.CurrentThread.Name)) With {.Name = "last"}
        last.Start()
    End Sub

    Sub Counting()
        Dim tally As New ConcurrentDictionary(Of Integer, Integer)
        Dim once As New Lazy(Of Integer)(Function() Interlocked.Add(Atomic, 1000000))
        Dim work = Sub()
                       For i = 1 To 2000
                           SyncLock Gate
                               Locked += 1
                           End SyncLock
                           Interlocked.Increment(Atomic)
                           tally.AddOrUpdate(i Mod 2, 1, Function(key, old) old + Math.Sign(once.Value))
                       Next
                   End Sub
        Dim workers = Enumerable.Range(0, 4).Select(Function(n) New Thread(Sub() work())).ToList()
        workers.ForEach(Sub(worker) worker.Start())
        workers.ForEach(Sub(worker) worker.Join())
        Console.WriteLine($"{Locked} {Atomic} {tally(0)} {Interlocked.CompareExchange(Locked, 1, 8000)} {Locked}")
        Attempt(Sub() workers(0).Start())
        Parallel.For(0, 100, Sub(i) Interlocked.Add(Locked, i))
        Console.WriteLine(Locked)
    End Sub

    Sub HandingOver()
        Dim channel As New BlockingCollection(Of Integer)(2), done As New ManualResetEvent(False)
        Dim total = 0
        ThreadPool.QueueUserWorkItem(Sub(state)
                                         total = channel.GetConsumingEnumerable().Sum()
                                         done.Set()
                                     End Sub)
        For i = 1 To 50
            channel.Add(i)
        Next
        channel.CompleteAdding()
        Console.WriteLine(done.WaitOne() & " " & total)

        Dim isReady = False
        SyncLock Gate
            Task.Run(Sub()
                         SyncLock Gate
                             isReady = True
                             Monitor.Pulse(Gate)
                         End SyncLock
                     End Sub)
            Console.WriteLine(Monitor.Wait(Gate) & " " & isReady & " " & Monitor.Wait(Gate, 1))
        End SyncLock
    End Sub

    Sub Attempt(action As Action)
        Try
            action()
            Console.WriteLine("no exception")
        Catch ex As Exception
            Console.WriteLine(ex.GetType().Name & ": " & ex.Message)
        End Try
    End Sub
End Module
