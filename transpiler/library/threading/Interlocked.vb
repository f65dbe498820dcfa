Namespace System.Threading
    <Lacks("Add And Decrement Increment MemoryBarrier MemoryBarrierProcessWide Or Read")>
    Public NotInheritable Class Interlocked
    End Class

    <Lacks("ReadBarrier WriteBarrier")>
    Public NotInheritable Class Volatile
    End Class
End Namespace
