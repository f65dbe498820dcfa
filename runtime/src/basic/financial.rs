//! The module `Financial`. Operations keep .NET's order, so that results agree to the last bit.

use super::DueDate;
use super::err::raise_error;
use super::invalid::{self, POSITIVE};
use crate::ops::fault;
use crate::prelude::*;

const STEP: f64 = 1e-5;
const TOLERANCE: f64 = 1e-7;
const MOST_ITERATIONS: usize = 40;

pub struct Financial;

impl DueDate {
    /// What a payment grows by within its own period.
    fn growth(self, rate: f64) -> f64 {
        if self == DueDate::END_OF_PERIOD { 1.0 } else { 1.0 + rate }
    }
}

impl Financial {
    pub fn fv(rate: f64, n_per: f64, pmt: f64, pv: f64, due: DueDate) -> f64 {
        if rate == 0.0 {
            return -pv - pmt * n_per;
        }
        let compounded = (1.0 + rate).powf(n_per);
        -pv * compounded - pmt / rate * due.growth(rate) * (compounded - 1.0)
    }

    pub fn pv(rate: f64, n_per: f64, pmt: f64, fv: f64, due: DueDate) -> f64 {
        if rate == 0.0 {
            return -fv - pmt * n_per;
        }
        let compounded = (1.0 + rate).powf(n_per);
        -(fv + pmt * due.growth(rate) * ((compounded - 1.0) / rate)) / compounded
    }

    pub fn pmt(rate: f64, n_per: f64, pv: f64, fv: f64, due: DueDate) -> f64 {
        if n_per == 0.0 {
            invalid::value("NPer");
        }
        if rate == 0.0 {
            return (-fv - pv) / n_per;
        }
        let compounded = (1.0 + rate).powf(n_per);
        (-fv - pv * compounded) / (due.growth(rate) * (compounded - 1.0)) * rate
    }

    pub fn i_pmt(rate: f64, per: f64, n_per: f64, pv: f64, fv: f64, due: DueDate) -> f64 {
        if per <= 0.0 || per >= n_per + 1.0 {
            invalid::value("Per");
        }
        let pmt = Financial::pmt(rate, n_per, pv, fv, due);
        let (periods, principal) = match due {
            DueDate::END_OF_PERIOD => (per - 1.0, pv),
            _ if per == 1.0 => return 0.0,
            _ => (per - 2.0, pv + pmt),
        };
        Financial::fv(rate, periods, pmt, principal, DueDate::END_OF_PERIOD) * rate
    }

    pub fn p_pmt(rate: f64, per: f64, n_per: f64, pv: f64, fv: f64, due: DueDate) -> f64 {
        if per <= 0.0 || per >= n_per + 1.0 {
            invalid::argument("Per", "is not valid");
        }
        Financial::pmt(rate, n_per, pv, fv, due) - Financial::i_pmt(rate, per, n_per, pv, fv, due)
    }

    pub fn n_per(rate: f64, pmt: f64, pv: f64, fv: f64, due: DueDate) -> f64 {
        if rate <= -1.0 {
            invalid::value("Rate");
        }
        if rate == 0.0 {
            return if pmt == 0.0 { invalid::value("Pmt") } else { -(pv + fv) / pmt };
        }
        let perpetuity = pmt * due.growth(rate) / rate;
        let (last, first) = (perpetuity - fv, perpetuity + pv);
        if last * first <= 0.0 {
            fault::argument("Cannot calculate number of periods using the arguments provided.");
        }
        (last.abs().ln() - first.abs().ln()) / (rate + 1.0).ln()
    }

    pub fn rate(n_per: f64, pmt: f64, pv: f64, fv: f64, due: DueDate, guess: f64) -> f64 {
        if n_per <= 0.0 {
            invalid::argument("NPer", POSITIVE);
        }
        let balance = |rate: f64| {
            let compounded = (rate + 1.0).powf(n_per);
            match rate {
                0.0 => pv + pmt * n_per + fv,
                _ => pv * compounded + pmt * due.growth(rate) * (compounded - 1.0) / rate + fv,
            }
        };
        let second = if balance(guess) > 0.0 { guess / 2.0 } else { guess * 2.0 };
        secant([guess, second], balance, |value, _| value.abs() < TOLERANCE).unwrap_or_else(|| {
            fault::argument("Cannot calculate rate using the arguments provided.")
        })
    }

    pub fn npv(rate: f64, value_array: &Var<Array<f64>>) -> f64 {
        if rate == -1.0 {
            invalid::value("Rate");
        }
        discounted(rate, cash_flows(value_array, 1).into_iter())
    }

    pub fn irr(value_array: &Var<Array<f64>>, guess: f64) -> f64 {
        let values = cash_flows(value_array, 2);
        if guess <= -1.0 {
            invalid::value("Guess");
        }
        let flows = &values[values.iter().take_while(|&&value| value == 0.0).count()..];
        let worth =
            |rate: f64| flows.iter().rev().fold(0.0, |total, value| total / (1.0 + rate) + value);
        let negligible =
            flows.iter().fold(0.0, |most, value| value.abs().max(most)) * TOLERANCE * 0.01;
        let second = if worth(guess) > 0.0 { guess + STEP } else { guess - STEP };
        secant([guess, second], worth, |value, step| value.abs() < negligible && step < TOLERANCE)
            .unwrap_or_else(|| fault::argument("Arguments are not valid."))
    }

    pub fn mirr(value_array: &Var<Array<f64>>, finance_rate: f64, reinvest_rate: f64) -> f64 {
        let values = cash_flows(value_array, 2);
        for (rate, name) in [(finance_rate, "FinanceRate"), (reinvest_rate, "ReinvestRate")] {
            if rate == -1.0 {
                invalid::value(name);
            }
        }
        let costs = discounted(finance_rate, values.iter().map(|value| value.min(0.0)));
        let gains = discounted(reinvest_rate, values.iter().map(|value| value.max(0.0)));
        if costs == 0.0 {
            raise_error(11);
        }
        let periods = values.len() as f64;
        let growth = -gains * (reinvest_rate + 1.0).powf(periods) / (costs * (finance_rate + 1.0));
        growth.powf(1.0 / (periods - 1.0)) - 1.0
    }

    pub fn sln(cost: f64, salvage: f64, life: f64) -> f64 {
        if life == 0.0 {
            invalid::argument("Life", "cannot be zero");
        }
        (cost - salvage) / life
    }

    pub fn syd(cost: f64, salvage: f64, life: f64, period: f64) -> f64 {
        if salvage < 0.0 {
            invalid::argument("Salvage", "must be greater than or equal to zero");
        }
        if period > life {
            invalid::argument("Period", "must be less than or equal to argument 'Life'");
        }
        if period <= 0.0 {
            invalid::argument("Period", POSITIVE);
        }
        (cost - salvage) / (life * (life + 1.0)) * (life + 1.0 - period) * 2.0
    }

    pub fn ddb(cost: f64, salvage: f64, life: f64, period: f64, factor: f64) -> f64 {
        if factor <= 0.0 || salvage < 0.0 || period <= 0.0 || period > life {
            invalid::value("Factor");
        }
        if cost <= 0.0 || life == 2.0 && period > 1.0 {
            return 0.0;
        }
        if life <= 2.0 {
            return cost - salvage;
        }
        if period <= 1.0 {
            return (cost * factor / life).min(cost - salvage);
        }
        let kept = (life - factor) / life;
        let charge = factor * cost / life * kept.powf(period - 1.0);
        let excess = cost * (1.0 - kept.powf(period)) - cost + salvage;
        (charge - excess.max(0.0)).max(0.0)
    }
}

fn cash_flows(value_array: &Var<Array<f64>>, least: usize) -> Vec<f64> {
    let array = value_array.get();
    if array.is_nothing() || (array.length() as usize) < least {
        invalid::value("ValueArray");
    }
    array.to_vec()
}

/// What payments at the ends of successive periods are worth now.
fn discounted(rate: f64, values: impl Iterator<Item = f64>) -> f64 {
    let add = |(total, divisor): (f64, f64), value| {
        let divisor = divisor + divisor * rate;
        (total + value / divisor, divisor)
    };
    values.fold((0.0, 1.0), add).0
}

/// A rate at which `function` is zero. `is_close` is given its value there, and the last step.
fn secant(
    guesses: [f64; 2],
    function: impl Fn(f64) -> f64,
    is_close: impl Fn(f64, f64) -> bool,
) -> Option<f64> {
    let [mut older, mut newer] = guesses;
    for _ in 0..MOST_ITERATIONS {
        if function(newer) == function(older) {
            older -= STEP.copysign(newer - older);
        }
        let next = newer - (newer - older) * function(newer) / (function(newer) - function(older));
        // No rate can lose more than everything.
        let next = if next <= -1.0 { (newer - 1.0) * 0.5 } else { next };
        if is_close(function(next), (next - newer).abs()) {
            return Some(next);
        }
        (older, newer) = (newer, next);
    }
    None
}
