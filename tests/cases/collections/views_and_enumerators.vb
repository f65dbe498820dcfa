Imports System.Text.RegularExpressions

Class Tag
    Implements IEquatable(Of Tag)

    Public Overloads Function Equals(other As Tag) As Boolean Implements IEquatable(Of Tag).Equals
        Return True
    End Function
End Class

Class Names
    Inherits ReadOnlyCollectionBase

    Sub New(source As ICollection)
        InnerList.AddRange(source)
        InnerList.Sort(New CaseInsensitiveComparer)
    End Sub
End Class

Module Program
    Sub Main()
        Dim all As New SortedSet(Of Integer)(Enumerable.Range(0, 1000).Select(Function(n) n * 2))
        Dim view = all.GetViewBetween(251, 262)
        all.Add(253)
        view.Remove(256)
        Console.WriteLine($"{String.Join(",", view)} {view.Count} {view.Contains(4)} {all.Contains(256)}")
        Console.WriteLine(Enumerable.Range(-5, 2010).Sum(Function(n) all.GetViewBetween(n, n + 3).Min * 3L + all.GetViewBetween(n - 3, n).Max))
        Try
            view.Add(1)
        Catch e As ArgumentOutOfRangeException
            Console.WriteLine(e.Message)
        End Try
        view.Clear()
        Console.WriteLine($"{all.Count} {view.Max}")

        Dim low As New HashSet(Of Integer)({0, 1, 2, 3, 4})
        low.SymmetricExceptWith(New HashSet(Of Integer)({3, 4, 5, 6, 7}))
        Dim items As List(Of Integer).Enumerator = low.ToList().GetEnumerator()
        While items.MoveNext()
            Console.Write(items.Current)
        End While
        Dim ages As New Dictionary(Of String, Integer) From {{"Ann", 31}}
        Dim pairs As Dictionary(Of String, Integer).Enumerator = ages.GetEnumerator()
        Using keys As IEnumerator(Of String) = ages.Keys.GetEnumerator()
            Console.WriteLine($" {pairs.MoveNext()} {pairs.Current} {keys.MoveNext()} {keys.Current} {keys.MoveNext()}")
        End Using

        Dim tags = {New Tag}
        Console.WriteLine($"{tags.Contains(New Tag)} {Array.IndexOf(tags, New Tag)} {tags.ToList().Contains(New Tag)}")
        Console.WriteLine(CType(New ArrayList(tags).ToArray(GetType(Tag)), Tag()).Length)

        Dim entry As New DictionaryEntry("a", 1), words As New Collection From {"b", "C", "A"}
        entry.Value = 2
        CType(words, IList)(0) = "d"
        Console.WriteLine($"{entry} {String.Join("", New Names(words).Cast(Of String))} {New ArrayList(Regex.Matches("a b", "\w")).Count}")
    End Sub
End Module
