//! `System.Drawing.Point`, which console programs use for places on a grid.

use crate::prelude::*;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Point {
    pub x: i32,
    pub y: i32,
}

structure!(Point, "System.Drawing.Point", PointVar { x: i32, y: i32 }, PointBox, implements [dyn IEquatable<Point>]);

impl Point {
    #[inline]
    pub fn new(x: i32, y: i32) -> Point {
        Point { x, y }
    }

    pub fn empty() -> Point {
        Point::default()
    }

    pub fn is_empty(self) -> bool {
        self == Point::empty()
    }

    #[inline]
    pub fn equals_typed(self, other: Point) -> bool {
        self == other
    }
}

impl Structure for Point {
    fn to_str_impl(&self) -> Str {
        format!("{{X={},Y={}}}", self.x, self.y).into()
    }

    #[inline]
    fn equals_default(&self, other: &Point) -> bool {
        self == other
    }
}

impl IEquatable<Point> for PointBox {
    fn equals_typed(&self, other: Point) -> bool {
        self.value.get() == other
    }
}
