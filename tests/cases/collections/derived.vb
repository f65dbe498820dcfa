Imports System.Collections.ObjectModel
Imports System.Threading

Class Shelf
    Inherits KeyedCollection(Of Char, String)

    Protected Overrides Function GetKeyForItem(item As String) As Char
        Return item(0)
    End Function
End Class

Class Evens
    Inherits Collection(Of Integer)

    Protected Overrides Sub InsertItem(index As Integer, item As Integer)
        If item Mod 2 = 0 Then MyBase.InsertItem(index, item)
    End Sub
End Class

Class ByLength
    Inherits Comparer(Of String)

    Public Overrides Function Compare(x As String, y As String) As Integer
        Return x.Length - y.Length
    End Function
End Class

Class SameInitial
    Inherits EqualityComparer(Of String)

    Public Overrides Function Equals(x As String, y As String) As Boolean
        Return x(0) = y(0)
    End Function

    Public Overrides Function GetHashCode(obj As String) As Integer
        Return AscW(obj)
    End Function
End Class

Class Bag(Of T)
    Inherits List(Of T)
    Implements IComparable(Of Bag(Of T))

    Public Rest As Bag(Of T)

    Function CompareTo(other As Bag(Of T)) As Integer Implements IComparable(Of Bag(Of T)).CompareTo
        Return Count - other.Count
    End Function
End Class

Module Derived
    Sub Main()
        Dim shelf As New Shelf From {"pear", "fig"}
        shelf(0) = "apple"
        Console.WriteLine(shelf("a"c) & shelf.Contains("p"c) & shelf.Remove("f"c) & shelf.Count)
        Attempt(Sub() shelf.Add("avocado"))
        Console.WriteLine(String.Join(" ", New Evens From {1, 2, 3, 4}))

        Dim words = {"plum", "fig", "peach"}
        Console.WriteLine(String.Join(" ", words.Order(New ByLength).Distinct(New SameInitial)))
        Console.WriteLine({New Bag(Of Char) From {"a"c}, New Bag(Of Char)}.Max().Count)

        Dim watched As New ObservableCollection(Of String)(words)
        AddHandler watched.CollectionChanged, Sub(sender, e) Console.WriteLine($"{e.Action} {e.OldStartingIndex} {e.NewItems?(0)}")
        watched.Add("kiwi")
        watched.Move(0, 2)
        watched.Remove("fig")

        Dim untyped As IDictionary = words.ToDictionary(Function(word) word, Function(word) word.Length)
        For Each entry As DictionaryEntry In untyped
            Console.WriteLine(entry.Key & entry.Value & untyped(entry.Key))
        Next
        Console.WriteLine(New Version("1.10") > New Version(1, 9, 3))
        Using mine As New ThreadLocal(Of Integer)(Function() 7), gate As New ReaderWriterLockSlim
            gate.EnterReadLock()
            Console.WriteLine(mine.Value)
            gate.ExitReadLock()
            Attempt(Sub() gate.ExitWriteLock())
        End Using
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
