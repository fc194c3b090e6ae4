//! JSON as people write and paste it: with comments, with a comma after the last item, or in a Markdown fence.

const FENCE: &str = "```";

/// Strict JSON for the object that `text` is, if it is one. Lines stay where they are, for errors to name.
pub(super) fn object(text: &str) -> Option<String> {
    Some(without_extras(text)).filter(|json| json.trim_start().starts_with('{'))
}

/// Does what [`object`] does, for the first fenced block of `markdown` that has an object in it.
pub(super) fn fenced_object(markdown: &str) -> Option<String> {
    let mut lines = markdown.lines().enumerate();
    let is_fence = |line: &str| line.trim_start().starts_with(FENCE);
    while let Some((opening, _)) = lines.find(|&(_, line)| is_fence(line)) {
        let block = lines.by_ref().map(|(_, line)| line).take_while(|line| !is_fence(line));
        if let Some(json) = object(&Vec::from_iter(block).join("\n")) {
            return Some("\n".repeat(opening + 1) + &json);
        }
    }
    None
}

/// Puts spaces in place of comments, trailing commas, and the no-break spaces that come from copying a web page.
fn without_extras(text: &str) -> String {
    let mut bytes = text.as_bytes().to_vec();
    let mut in_string = false;
    // A comma that nothing but spaces and comments has followed.
    let mut open_comma = None;
    let mut at = 0;
    while at < bytes.len() {
        let length_through = |end: &str| text[at + 2..].find(end).map_or(text.len() - at, |gap| gap + 2 + end.len());
        let extra = match bytes[at..] {
            _ if in_string => 0,
            [b'/', b'/', ..] => length_through("\n"),
            [b'/', b'*', ..] => length_through("*/"),
            [0xC2, 0xA0, ..] => 2,
            _ => 0,
        };
        for byte in bytes[at..at + extra].iter_mut().filter(|byte| **byte != b'\n') {
            *byte = b' ';
        }
        match bytes[at] {
            b'\\' if in_string => at += 1,
            b'"' => {
                in_string = !in_string;
                open_comma = None;
            }
            byte if in_string || byte.is_ascii_whitespace() => {}
            b',' => open_comma = Some(at),
            byte => {
                if let (Some(comma), b']' | b'}') = (open_comma.take(), byte) {
                    bytes[comma] = b' ';
                }
            }
        }
        at += extra.max(1);
    }
    // Only whole characters have been replaced.
    String::from_utf8(bytes).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use crate::Scenario;

    #[test]
    fn comments_commas_and_fences_change_nothing() {
        let plain = Scenario::parse(r#"{"walkbox": 1, "note": "a // b /* c */ \",]", "size": [3, 4]}"#).unwrap();
        let loose =
            "// é\n{\"walkbox\": 1, /* \"\n*/\u{A0}\"note\": \"a // b /* c */ \\\",]\", \"size\": [3, 4, // x\n],}";
        for text in [loose.into(), format!("Try this:\n```sh\nls\n```\n```json\n{loose}\n```\nGood luck!")] {
            assert_eq!(Scenario::parse(text).unwrap(), plain);
        }
    }

    #[test]
    fn an_error_still_names_its_line() {
        let error = Scenario::parse("\n```json\n{\"walkbox\": 1, /*\n*/\n\"ticks\": \"x\"}\n```").unwrap_err();
        assert!(error.to_string().ends_with("at line 5."), "{error}");
        assert!(Scenario::parse(r#"{"walkbox": 1, "size": [3, 4,,]}"#).is_err());
    }
}
