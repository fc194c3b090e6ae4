//! Rounds the coordinates in a scenario's JSON to whole pixels.

/// The fields whose numbers are coordinates.
const COORDINATES: [&str; 4] = ["points", "corners", "x", "y"];

/// The JSON with whole coordinates, and how many had a fraction. Every line keeps its number.
pub(super) fn rounded(json: &str) -> (String, usize) {
    let mut output = String::with_capacity(json.len());
    let mut count = 0;
    // A number belongs to the latest field, even from inside a list.
    let mut latest_text = "";
    let mut rest = json;
    while let Some(start) = rest.find(|letter: char| letter == '"' || letter == '-' || letter.is_ascii_digit()) {
        output.push_str(&rest[..start]);
        rest = &rest[start..];
        let (token, after) = rest.split_at(token_length(rest));
        rest = after;
        if token.starts_with('"') {
            latest_text = token.trim_matches('"');
        }
        let is_decimal = COORDINATES.contains(&latest_text) && token.contains(['.', 'e', 'E']);
        match token.parse::<f64>() {
            Ok(value) if is_decimal && value.abs() < 1e9 => {
                let whole = (value + 0.5).floor();
                count += usize::from(whole != value);
                output.push_str(&(whole as i64).to_string());
            }
            _ => output.push_str(token),
        }
    }
    (output + rest, count)
}

/// The length of the string or the number that `text` starts with.
fn token_length(text: &str) -> usize {
    let Some(inside) = text.strip_prefix('"') else {
        return text.find(|letter: char| !letter.is_ascii_digit() && !"+-.eE".contains(letter)).unwrap_or(text.len());
    };
    let mut is_escaped = false;
    let is_end = |letter: char| {
        let is_end = letter == '"' && !is_escaped;
        is_escaped = letter == '\\' && !is_escaped;
        is_end
    };
    inside.find(is_end).map_or(text.len(), |end| end + 2)
}
