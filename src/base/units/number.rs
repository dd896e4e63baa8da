//! Numbers as people type them, with a decimal point or a decimal comma.

/// What a file has shown about its decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
    /// No number settles it, but the kind of file makes a lone point decimal.
    LikelyPoint,
    /// No number settles it, or they disagree.
    Unsettled,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberError {
    Malformed,
    /// `1,250`: one and a quarter, or a thousand and more.
    Ambiguous,
}

fn is_spacer(c: char) -> bool {
    matches!(c, ' ' | '\u{a0}' | '\u{202f}' | '\u{2009}' | '\'' | '’')
}

/// Splits `"2.5 cm"` into its number and whatever follows.
pub fn split_number(text: &str) -> (&str, &str) {
    let text = text.trim();
    let digit_at = |at: usize| text[at..].starts_with(|c: char| c.is_ascii_digit());
    let mut end: usize = 0;
    for (at, c) in text.char_indices() {
        let next = at + c.len_utf8();
        let belongs = match c {
            '0'..='9' | '.' | ',' => true,
            '-' | '+' | '−' => at == 0 || text[..at].ends_with(['e', 'E']),
            'e' | 'E' => {
                let signed = text[next..].starts_with(['-', '+']);
                at > 0 && digit_at(next + usize::from(signed))
            }
            _ => is_spacer(c) && at > 0 && digit_at(next),
        };
        if !belongs {
            break;
        }
        end = next;
    }
    (&text[..end], text[end..].trim())
}

/// Reads `number` with one decimal mark, where the other may only group thousands.
fn read_with(number: &str, decimal: char, grouping: char) -> Option<f64> {
    let number = number.replace('−', "-");
    let unsigned = number.strip_prefix(['-', '+']).unwrap_or(&number);
    let (whole, fraction) = unsigned.split_at(unsigned.find([decimal, 'e', 'E']).unwrap_or(unsigned.len()));
    let groups: Vec<&str> = whole.split(|c| c == grouping || is_spacer(c)).collect();
    let grouped_well = groups.len() == 1
        || ((1..=3).contains(&groups[0].len())
            && !groups[0].starts_with('0')
            && !fraction.contains(['e', 'E'])
            && groups[1..].iter().all(|group| group.len() == 3));
    if !grouped_well || fraction.contains(grouping) || !whole.chars().all(|c| c != '-' && c != '+') {
        return None;
    }
    let plain = groups.concat() + &fraction.replace(decimal, ".");
    let size: f64 = plain.parse().ok().filter(|size: &f64| size.is_finite())?;
    Some(if number.starts_with('-') { -size } else { size })
}

/// The decimal mark that a number proves, where it can be read in one way only.
pub fn proven_mark(number: &str) -> Option<DecimalMark> {
    match (read_with(number, '.', ','), read_with(number, ',', '.')) {
        (Some(_), None) => Some(DecimalMark::Point),
        (None, Some(_)) => Some(DecimalMark::Comma),
        _ => None,
    }
}

pub fn parse_number(number: &str, mark: DecimalMark) -> Result<f64, NumberError> {
    // Most numbers are plain, and an inventory has millions.
    let has_point = matches!(mark, DecimalMark::Point | DecimalMark::LikelyPoint);
    let is_plain = number.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-' || (has_point && byte == b'.'));
    match number.parse::<f64>() {
        Ok(plain) if is_plain && plain.is_finite() => Ok(plain),
        _ => parse_either_way(number, mark),
    }
}

fn parse_either_way(number: &str, mark: DecimalMark) -> Result<f64, NumberError> {
    match (read_with(number, '.', ','), read_with(number, ',', '.')) {
        (None, None) => Err(NumberError::Malformed),
        (Some(only), None) | (None, Some(only)) => Ok(only),
        (Some(point), Some(comma)) => match mark {
            _ if point == comma => Ok(point),
            DecimalMark::Point => Ok(point),
            DecimalMark::Comma => Ok(comma),
            DecimalMark::LikelyPoint if !number.contains(',') => Ok(point),
            _ => Err(NumberError::Ambiguous),
        },
    }
}

#[cfg(test)]
mod tests {
    use super::DecimalMark::*;
    use super::*;

    #[test]
    fn numbers_that_settle_themselves_need_no_help_from_the_file() {
        for (text, expected) in [
            ("0,250", 0.25),
            ("1.234,5", 1234.5),
            ("1,234.5", 1234.5),
            ("1 250", 1250.0),
            ("−3.5", -3.5),
            ("1,5e-3", 0.0015),
            ("1.250E+00", 1.25),
            (".5", 0.5),
        ] {
            assert_eq!(parse_number(text, Unsettled), Ok(expected), "{text}");
        }
    }

    #[test]
    fn three_digits_after_a_mark_follow_the_file_or_are_refused() {
        assert_eq!(parse_number("1,250", Point), Ok(1250.0));
        assert_eq!(parse_number("1,250", Comma), Ok(1.25));
        assert_eq!(parse_number("1.250", LikelyPoint), Ok(1.25));
        assert_eq!(parse_number("1,250", LikelyPoint), Err(NumberError::Ambiguous));
        assert_eq!(parse_number("1.250", Unsettled), Err(NumberError::Ambiguous));
    }

    #[test]
    fn what_is_no_finite_number_is_refused() {
        for text in ["", "1.2.3", "1e999", "nan", "inf", "--1", "12 34", "."] {
            assert_eq!(parse_number(text, Point), Err(NumberError::Malformed), "{text}");
        }
    }

    proptest::proptest! {
        #![proptest_config(proptest::test_runner::Config {
            cases: 5000,
            rng_seed: proptest::test_runner::RngSeed::Fixed(1),
            failure_persistence: None,
            ..Default::default()
        })]

        #[test]
        fn a_number_reads_back_in_any_locale(
            whole in 0_u64..10_000_000_000,
            fraction in "[0-9]{1,6}",
            sign in "[-−+]?",
            locale in 0_usize..5,
            unit in "( ?(m|kgf/cm2|%))?",
        ) {
            let (grouping, decimal, mark) = [("", ".", Point), (",", ".", Point), ("", ",", Comma), (".", ",", Comma), (" ", ",", Comma)][locale];
            let digits = whole.to_string();
            let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(|group| str::from_utf8(group).unwrap()).collect();
            let text = format!("{sign}{}{decimal}{fraction}{unit}", groups.join(grouping));
            let size: f64 = format!("{whole}.{fraction}").parse().unwrap();
            let (number, rest) = split_number(&text);
            assert_eq!((parse_number(number, mark), rest), (Ok(if "+".contains(&sign) { size } else { -size }), unit.trim()));
        }

        #[test]
        fn any_text_is_a_finite_number_or_is_refused(text in "[-+−0-9.,eE ']{0,12}|[0-9]{300,320}|\\PC{0,8}", mark in 0_usize..4) {
            let (number, mark) = (split_number(&text).0, [Point, Comma, LikelyPoint, Unsettled][mark]);
            assert_eq!(parse_number(number, mark), parse_either_way(number, mark));
            assert!(parse_number(number, mark).ok().is_none_or(f64::is_finite));
        }
    }

    #[test]
    fn the_unit_is_split_from_the_number() {
        assert_eq!(split_number(" 2,5cm"), ("2,5", "cm"));
        assert_eq!(split_number("1 250 kgf/m2"), ("1 250", "kgf/m2"));
        assert_eq!(split_number("2e-3 m"), ("2e-3", "m"));
    }
}
