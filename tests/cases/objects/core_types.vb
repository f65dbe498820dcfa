Imports System.ComponentModel

<Flags>
Enum Access
    None = 0
    Read = 1
    Write = 2
End Enum

Class Model
    Implements INotifyPropertyChanged

    Public Event PropertyChanged As PropertyChangedEventHandler Implements INotifyPropertyChanged.PropertyChanged

    Sub Touch()
        RaiseEvent PropertyChanged(Me, New PropertyChangedEventArgs("Name"))
    End Sub
End Class

Module CoreTypes
    Sub Main()
        Enums()
        Tuples()
        Types()
        Exceptions()
        Dim model As New Model
        AddHandler CType(model, INotifyPropertyChanged).PropertyChanged, Sub(sender, e) Console.WriteLine(e.PropertyName)
        model.Touch()
    End Sub

    Sub Enums()
        Dim both = Access.Read Or Access.Write, parsed As Access
        Console.WriteLine($"{both} {both:D} {both.HasFlag(Access.Read)} {CType(8, Access)} {both.CompareTo(Access.Read)}")
        Console.WriteLine([Enum].TryParse("write", True, parsed) & parsed.ToString() & [Enum].IsDefined(GetType(Access), 3))
        Console.WriteLine(String.Join(" ", [Enum].GetValues(Of Access)()) & String.Join(" ", [Enum].GetNames(GetType(Access))))
        Attempt(Sub() [Enum].Parse(GetType(Access), "Run"))
    End Sub

    Sub Tuples()
        Dim pair = (1, "a"), wide = (1, 2, 3, 4, 5, 6, 7, 8, 9)
        Console.WriteLine($"{pair} {pair.Equals((1, "a"))} {pair.CompareTo((1, "b"))} {wide} {wide.Item9}")
        Console.WriteLine($"{Tuple.Create(1, 2.5)} {Tuple.Create(1).Equals(Tuple.Create(1))} {KeyValuePair.Create("k", 1)}")
        Console.WriteLine(HashCode.Combine(1, "a") = HashCode.Combine(1, "a"))
    End Sub

    Sub Types()
        For Each value In New Object() {1, "a", New Double() {}, New List(Of String), Access.Read, (1, 2)}
            Dim type = value.GetType()
            Console.WriteLine($"{type} {type.Name} {type.BaseType} {type.IsValueType} {type.IsGenericType}")
        Next
        Console.WriteLine(Activator.CreateInstance(GetType(Model)).ToString() & Array.CreateInstance(GetType(Char), 2, 3).Length)
        Attempt(Sub() Console.WriteLine(New Integer?().Value))
        Attempt(Sub() Console.WriteLine(DirectCast(CObj(1), String)))
        Attempt(Sub()
                    Dim strings As String() = {"a"}, objects As Object() = strings
                    objects(0) = 1
                End Sub)
    End Sub

    Sub Exceptions()
        Dim inner As New ArgumentOutOfRangeException("size", 3, "Too big.")
        Dim outer As New AggregateException(inner, New Exception())
        outer.Data("b") = 1
        outer.Data("a") = 2
        Console.WriteLine(outer.Message & outer.InnerExceptions.Count & String.Join("", outer.Data.Keys.Cast(Of String)()))
        Console.WriteLine(New InvalidOperationException("outer", inner).ToString())
        Attempt(Sub() ArgumentNullException.ThrowIfNull(inner.InnerException))
        Attempt(Sub() Throw New ObjectDisposedException("file"))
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
