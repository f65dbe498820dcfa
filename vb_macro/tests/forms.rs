//! What the macros accept, and what they make of it.

#![forbid(unsafe_code)]
#![deny(warnings)]

use std::sync::Barrier;
use std::thread;

use vb_macro::vb;

#[test]
fn literals_mean_what_they_mean_in_vb() {
    assert_eq!(vb!("C:\new" & "a""b" & "c"c), r#"C:\newa"bc"#);
    assert_eq!(vb!(&HFF + 1L), 256_i64);
    assert_eq!(vb!(#2/29/2024#.DayOfYear), 60);
    assert_eq!(vb!($"{1 + 1,3}|"), "  2|");
}

#[test]
fn lines_continue_as_in_vb() {
    let total = vb! {
        Dim sum = 1 + // implicitly
            2 _
            + 3
        If sum <> 6 Then Return -1
        Return sum
    };
    assert_eq!(total, 6);
}

#[test]
fn tokens_may_come_through_another_macro() {
    macro_rules! whole {
        ($($code:tt)*) => { vb! { $($code)* } };
    }
    macro_rules! sum_of {
        ($name:ident: $($term:expr),*) => {
            vb! {
                Dim $name As Integer
                $($name += $term
                )*
                Return $name
            }
        };
    }
    let forwarded = whole! {
        Dim text = "a""b"
        Return text.Length
    };
    assert_eq!(forwarded, 3);
    assert_eq!(sum_of!(total: 1, 2 * 3), 7);
}

#[test]
fn variables_are_handed_in_and_out() {
    let (words, mut line, mut count) = (vec![3, 4], String::from("sizes"), 0);
    vb! {
        ByVal words As Integer(), ByRef line As String
        ByRef count As Short
        For Each word In words
            line &= " " & word
            count += 1S
        Next
    }
    assert_eq!((words.len(), line.as_str(), count), (2, "sizes 3 4", 2));
}

#[test]
fn a_call_is_a_value_only_if_it_has_one() {
    let mut numbers = vec![2, 1];
    vb!(ByRef numbers As Integer() : Array.Sort(numbers));
    assert_eq!(numbers, [1, 2]);
    assert_eq!(vb!(Math.Max(1, 2)), 2);
}

#[test]
fn two_expansions_can_share_a_scope() {
    vb! {
        Function Root(x As Double) As Double
            Return Math.Sqrt(x)
        End Function
    }
    vb!(r"
        ' Rust cannot lex this line, or the next.
        Function Half(x#) As Long
            Return Math.Abs(x) \ 2
        End Function
    ");
    assert_eq!(half(root(81.0)), 4);
}

#[test]
#[should_panic(expected = "System.InvalidOperationException: out of tickets")]
fn an_uncaught_exception_fails_the_test() {
    vb!(Throw New InvalidOperationException("out of tickets"));
}

vb! {
    Imports System.Threading

    Public Class Lottery
        Private Shared draws As Integer

        Private Shared Function Draw() As Integer
            Thread.Sleep(10)
            Return Interlocked.Increment(draws)
        End Function

        Shared Function SharedNumber() As Integer
            Static number As Integer = Draw()
            Return number
        End Function

        Function OwnNumber() As Integer
            Static number As Integer = Draw()
            Return number
        End Function
    End Class
}

#[test]
fn racing_threads_run_each_static_initializer_once() {
    const THREADS: usize = 16;
    let (start, lottery) = (Barrier::new(THREADS), Lottery::new());
    let race = || {
        start.wait();
        (Lottery::shared_number(), lottery.own_number())
    };
    thread::scope(|scope| {
        for racer in [(); THREADS].map(|()| scope.spawn(race)) {
            assert_eq!(racer.join().unwrap(), (1, 2));
        }
    });
    assert_eq!(Lottery::new().own_number(), 3);
}

mod shop {
    vb_macro::include_vb!("../../tests/cases/projects/Shop/App/App.vbproj");
}

#[test]
fn a_project_is_included_with_those_that_it_references() {
    assert_eq!(shop::catalog::price_of("cake"), vb_runtime::prelude::Decimal::from(10));
}
