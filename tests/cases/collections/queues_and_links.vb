Module Queues
    Sub Main()
        Dim queue As New Queue(Of Integer)({1, 2, 3}), stack As New Stack(Of Integer)({1, 2, 3})
        queue.Enqueue(queue.Dequeue())
        stack.Push(stack.Pop() + stack.Peek())
        Show(queue)
        Show(stack.ToArray())
        queue.Clear()
        stack.Clear()
        Attempt(Sub() queue.Peek())
        Attempt(Sub() stack.Pop())

        Dim jobs As New PriorityQueue(Of Integer, Integer)
        For job = 1 To 30
            jobs.Enqueue(job, job Mod 3)
        Next
        Show(Enumerable.Range(0, 30).Select(Function(n) jobs.Dequeue()))
        jobs.EnqueueRange(Enumerable.Range(0, 20).Select(Function(n) (n, n Mod 2)))
        Show(Enumerable.Range(0, 20).Select(Function(n) jobs.Dequeue()))

        Dim chain As New LinkedList(Of String)({"a", "c"})
        Dim middle = chain.AddAfter(chain.First, "b")
        chain.Remove(middle)
        chain.AddFirst(middle)
        chain.RemoveLast()
        Show(chain)
        Console.WriteLine(chain.Last.Previous.Value & (chain.Last.Next Is Nothing))
        Attempt(Sub() chain.AddLast(middle))
        Attempt(Sub() chain.Remove(New LinkedListNode(Of String)("a")))
    End Sub

    Sub Show(Of T)(items As IEnumerable(Of T))
        Console.WriteLine(String.Join(" ", items))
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
