//! A scenario as one HTML file, which plays with no server and no network.

use base64::prelude::{BASE64_STANDARD, Engine};

use crate::scenario::Scenario;
use crate::scumm::Game;

impl Scenario {
    /// The build of the element that plays this: the name in `dist/` of its `.js` and `.wasm` files, less the extension.
    pub fn embed_name(&self) -> &'static str {
        if self.play.is_some() { "walkbox-game" } else { "walkbox-player" }
    }

    /// A web page that holds the scenario and its player. `script` and `wasm` are the contents of the two files that
    /// [`embed_name`](Self::embed_name) names.
    ///
    /// With `art`, the page holds the whole of that game. Without, the scenario must run without a game: see
    /// [`carrying`](Self::carrying).
    pub fn to_web_page(&self, script: &str, wasm: &[u8], art: Option<&Game>) -> String {
        format!(
            include_str!("page.html"),
            // A play that loops is only watched.
            playback = if self.play.is_some() { "controls autoplay" } else { "controls autoplay loop" },
            wasm = data_url("application/wasm", wasm),
            game = art.map_or(String::new(), |game| format!(" game=\"{}\"", game_urls(game))),
            // In JSON a `<` can only be in a string, where it may be escaped. It then cannot end the element.
            scenario = self.to_json().replace('<', "\\u003c"),
            script = script.replace("</script", "<\\/script"),
        )
    }
}

fn data_url(media_type: &str, bytes: &[u8]) -> String {
    format!("data:{media_type};base64,{}", BASE64_STANDARD.encode(bytes))
}

/// Each file as an address, with its name as the fragment.
fn game_urls(game: &Game) -> String {
    let urls = game.files().map(|file| {
        let name = file.name.rsplit('/').next().unwrap_or_default();
        format!("{}#{}", data_url("application/octet-stream", &file.bytes), percent_encoded(name))
    });
    Vec::from_iter(urls).join(" ")
}

fn percent_encoded(text: &str) -> String {
    let encode = |byte: u8| match byte {
        b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'.' => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    text.bytes().map(encode).collect()
}

#[cfg(test)]
mod tests {
    use crate::{Game, Scenario};

    #[test]
    fn no_note_or_name_becomes_markup() {
        let scenario = Scenario::parse(r#"{"walkbox": 1, "room": 1, "note": "</script><img src=x><!--"}"#).unwrap();
        let game = Game::from_files(gamekit::demo::game().files("\"><img src=x> é")).unwrap();
        let page = scenario.to_web_page("'</script>'", b"wasm", Some(&game));
        assert!(!page.contains("<img") && !page.contains("<!--"));
        assert_eq!(page.matches("</script>").count(), 2);
        assert!(page.contains("#%22%3E%3Cimg%20src%3Dx%3E%20%C3%A9.001"));
    }
}
