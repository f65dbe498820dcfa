//! `System.Numerics.Complex`. Operations follow .NET's formulas, so that results agree to the last bit.

use crate::prelude::*;
use crate::text::{Formattable, Provider, TextBuffer, plain};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Complex {
    real: f64,
    imaginary: f64,
}

opaque_structure!(Complex, "System.Numerics.Complex", ComplexBox, implements [dyn IEquatable<Complex>, dyn IFormattable]);

prefix_operator!(Neg::neg for Complex = Complex::negate);
operators! {
    Complex + Complex = Complex::sum;
    Complex - Complex = Complex::subtract;
    Complex * Complex = Complex::multiply;
    Complex / Complex = Complex::divide;
    Complex * f64 = Complex::scaled;
    Complex / f64 = Complex::shrunk;
    f64 * Complex -> Complex = |factor, value: Complex| value.scaled(factor);
}

impl Complex {
    #[inline]
    pub const fn new(real: f64, imaginary: f64) -> Complex {
        Complex { real, imaginary }
    }

    #[inline]
    pub fn of(real: impl crate::ops::ToNumber) -> Complex {
        Complex::new(real.to_f64(), 0.0)
    }

    pub fn from_polar_coordinates(magnitude: f64, phase: f64) -> Complex {
        Complex::new(magnitude * phase.cos(), magnitude * phase.sin())
    }

    pub fn zero() -> Complex {
        Complex::new(0.0, 0.0)
    }

    pub fn one() -> Complex {
        Complex::new(1.0, 0.0)
    }

    pub fn imaginary_one() -> Complex {
        Complex::new(0.0, 1.0)
    }

    #[inline]
    pub fn real(self) -> f64 {
        self.real
    }

    #[inline]
    pub fn imaginary(self) -> f64 {
        self.imaginary
    }

    #[inline]
    pub fn magnitude(self) -> f64 {
        self.real.hypot(self.imaginary)
    }

    pub fn phase(self) -> f64 {
        self.imaginary.atan2(self.real)
    }

    #[inline]
    pub fn sum(left: Complex, right: Complex) -> Complex {
        Complex::new(left.real + right.real, left.imaginary + right.imaginary)
    }

    #[inline]
    pub fn subtract(left: Complex, right: Complex) -> Complex {
        Complex::new(left.real - right.real, left.imaginary - right.imaginary)
    }

    #[inline]
    pub fn multiply(left: Complex, right: Complex) -> Complex {
        let (Complex { real: a, imaginary: b }, Complex { real: c, imaginary: d }) = (left, right);
        Complex::new(a * c - b * d, b * c + a * d)
    }

    /// Smith's method, which does not square the divisor and so does not overflow early.
    pub fn divide(dividend: Complex, divisor: Complex) -> Complex {
        let (Complex { real: a, imaginary: b }, Complex { real: c, imaginary: d }) =
            (dividend, divisor);
        if d.abs() < c.abs() {
            let ratio = d / c;
            Complex::new(a + b * ratio, b - a * ratio).shrunk(c + d * ratio)
        } else {
            let ratio = c / d;
            Complex::new(b + a * ratio, b * ratio - a).shrunk(d + c * ratio)
        }
    }

    #[inline]
    pub fn scaled(self, factor: f64) -> Complex {
        Complex::new(self.real * factor, self.imaginary * factor)
    }

    #[inline]
    pub fn shrunk(self, divisor: f64) -> Complex {
        Complex::new(self.real / divisor, self.imaginary / divisor)
    }

    pub fn negate(value: Complex) -> Complex {
        Complex::new(-value.real, -value.imaginary)
    }

    pub fn conjugate(value: Complex) -> Complex {
        Complex::new(value.real, -value.imaginary)
    }

    pub fn reciprocal(value: Complex) -> Complex {
        if value == Complex::zero() {
            Complex::zero()
        } else {
            Complex::divide(Complex::one(), value)
        }
    }

    pub fn sqrt(value: Complex) -> Complex {
        let Complex { real, imaginary } = value;
        if imaginary == 0.0 {
            let root = real.abs().sqrt();
            return if real < 0.0 { Complex::new(0.0, root) } else { Complex::new(root, 0.0) };
        }
        let larger = ((value.magnitude() + real.abs()) * 0.5).sqrt();
        let smaller = imaginary / (2.0 * larger);
        if real >= 0.0 {
            Complex::new(larger, smaller)
        } else {
            Complex::new(smaller.abs(), larger.copysign(imaginary))
        }
    }

    pub fn exp(value: Complex) -> Complex {
        Complex::from_polar_coordinates(value.real.exp(), value.imaginary)
    }

    pub fn log(value: Complex) -> Complex {
        Complex::new(value.magnitude().ln(), value.phase())
    }

    pub fn pow(value: Complex, power: Complex) -> Complex {
        if power == Complex::zero() {
            return Complex::one();
        }
        if value == Complex::zero() {
            return Complex::zero();
        }
        let (rho, theta) = (value.magnitude(), value.phase());
        let magnitude = rho.powf(power.real) * (-power.imaginary * theta).exp();
        Complex::from_polar_coordinates(magnitude, power.real * theta + power.imaginary * rho.ln())
    }

    pub fn sin(value: Complex) -> Complex {
        let Complex { real, imaginary } = value;
        Complex::new(real.sin() * imaginary.cosh(), real.cos() * imaginary.sinh())
    }

    pub fn cos(value: Complex) -> Complex {
        let Complex { real, imaginary } = value;
        Complex::new(real.cos() * imaginary.cosh(), -real.sin() * imaginary.sinh())
    }

    pub fn tan(value: Complex) -> Complex {
        let (x, y) = (2.0 * value.real, 2.0 * value.imaginary);
        // Beyond this the hyperbolic functions are so large that only their ratio is safe.
        if value.imaginary.abs() <= 4.0 {
            Complex::new(x.sin(), y.sinh()).shrunk(x.cos() + y.cosh())
        } else {
            Complex::new(x.sin() / y.cosh(), y.tanh()).shrunk(1.0 + x.cos() / y.cosh())
        }
    }

    fn times_i(self) -> Complex {
        Complex::new(-self.imaginary, self.real)
    }

    fn over_i(self) -> Complex {
        Complex::new(self.imaginary, -self.real)
    }

    pub fn sinh(value: Complex) -> Complex {
        Complex::sin(value.times_i()).over_i()
    }

    pub fn cosh(value: Complex) -> Complex {
        Complex::cos(value.times_i())
    }

    pub fn tanh(value: Complex) -> Complex {
        Complex::tan(value.times_i()).over_i()
    }

    /// Unlike `=`, it takes NaN for equal to itself.
    pub fn equals_typed(self, value: Complex) -> bool {
        self.real.equals_typed(value.real) && self.imaginary.equals_typed(value.imaginary)
    }
}

impl Formattable for Complex {
    fn write(&self, out: &mut TextBuffer, format: &str, provider: &Provider) {
        out.push_str("<");
        self.real.write(out, format, provider);
        out.push_str("; ");
        self.imaginary.write(out, format, provider);
        out.push_str(">");
    }
}

impl Structure for Complex {
    fn to_str_impl(&self) -> Str {
        plain(self)
    }

    fn equals_impl(&self, obj: &Object) -> bool {
        Complex::try_from_object(obj).is_some_and(|other| self.equals_typed(other))
    }

    fn get_hash_code_impl(&self) -> i32 {
        self.real.get_hash_code().rotate_left(16) ^ self.imaginary.get_hash_code()
    }
}

impl IEquatable<Complex> for ComplexBox {
    fn equals_typed(&self, other: Complex) -> bool {
        self.value.get().equals_typed(other)
    }
}

impl IFormattable for ComplexBox {
    fn to_str_with_format_provider(&self, format: &Str, provider: &Provider) -> Str {
        self.value.get().to_str_with_format_provider(format, provider)
    }
}
