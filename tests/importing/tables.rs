//! Tables of queries, and traces.

use walkbox::{Queries, Stage};

use super::*;

fn numbers(table: impl AsRef<[u8]>) -> Vec<i32> {
    let queries = Queries::parse(table).unwrap().list;
    queries.into_iter().flatten().flat_map(|point| [point.x, point.y]).collect()
}

#[test]
fn every_layout_of_a_table_reads_the_same() {
    for table in [
        "sx\tsy\tgx\tgy\tnote\n5\t-2\t3\t4\ta, b\n9\t8\t7\t6\n",
        "\u{FEFF}x0,y0,x1,y1\r\n\r\n\"5\", -2,3.0,4\r\n,,,\r\n9,8,7,6",
        "name;GX;GY;SX;SY\n\"door;\n1\";3;4;5;−2\nb;7;6;9;8",
        "# no header\n5 -2.000000  3e0 4\n9 8 7 6",
        ",x1,x2,y1,y2\n0,5,3,-2,4\n1,9,7,8,6",
        "#,To X (px),To Y (px),From X (px),From Y (px)\n7,3,4,5,-2\n8,7,6,9,8",
        "sep=!\nRun!3!of!7\n\nid!start_col!start_row!goal_col!goal_row\n1!5!-2!3!4\n2!9!8!7!6",
        "The columns are sx sy gx gy\nsx sy gx gy\n5 -2 3 4\n9 8 7 6",
        "# columns: sx sy gx gy\n5 -2 3 4\n9 8 7 6",
        "# gx gy sx sy\n3 4 5 -2\n7 6 9 8",
        "\"sx\" \"sy\" \"gx\" \"gy\"\n\"1\" 5 -2 3 4\n\"2\" 9 8 7 6",
        "Start,,Goal,\nx,y,x,y\npx,px,px,px\n5,-2,3,4\n9,8,7,6",
        "| gx | gy | sx | sy |\n|---|---|---|--:|\n| 3 | 4 | 5 | -2 |\n| 7 | 6 | 9 | 8 |",
        "id,a,b,c,d\n40,5,-2,3,4\n50,9,8,7,6",
        "0,5,-2,3,4\n1,9,8,7,6",
        "name,sx,sy,gx,gy\na,5,-2,3,4\nb,9,8,7,6\nTotal,14,6,10,10",
        "sx;sy;gx;gy\n5,25;-2,4;2,500;4\nsx;sy;gx;gy\n9;8;7;6",
        "version 1\n0\tmy room.map\t20\t20\t5\t-2\t3\t4\t1.5\n1 a.map 20 20 9 8 7 6 2",
    ] {
        assert_eq!(numbers(table), [5, -2, 3, 4, 9, 8, 7, 6], "{table}");
    }
    assert_eq!(numbers(b"Stra\xDFe;sx;sy;gx;gy\nT\xFCr;1;2;3;4"), [1, 2, 3, 4]);
}

#[test]
fn thousands_are_told_from_fractions_by_the_rest_of_the_table() {
    assert_eq!(numbers("sx;sy;gx;gy\n1.250;2,5;1 300;1'400"), [1250, 3, 1300, 1400]);
    assert_eq!(numbers("sx\tsy\tgx\tgy\n1.250\t90.125\t1,300\t4"), [1, 90, 1300, 4]);
    assert_eq!(numbers("sx,sy,gx,gy\n1.250,\"1,300\",3,4"), [1, 1300, 3, 4]);
}

#[test]
fn what_is_rounded_or_guessed_is_said() {
    let notes = |table: &str| Queries::parse(table).unwrap().notes.concat();
    assert_eq!(notes("sx sy gx gy\n1 2.0 3 4"), "");
    assert!(notes("sx sy gx gy\n1.5 2.5 3 4").contains("rounded to whole pixels: 2 here"));
    assert!(notes("id a b c d\n9 1 2 3 4").contains("columns 2, 3, 4 and 5"));
    assert!(notes("sx,sy,gx,gy\n7,5,2,3,4").contains("Line 2 has more numbers"));
}

#[test]
fn a_fault_is_named_with_its_line_and_column() {
    for (table, cause) in [
        ("sx sy gx gy\n1 2 3", "line 2: `gy`: it is missing"),
        ("sx,sy,gx,gy\n\n\n1,2,3,4\n\n#DIV/0!,2,3,4", "line 6: `sx`: `#DIV/0!` is not"),
        ("sx sy gx gy\n1.000 2 3 4", "`1.000` is not clear: it may be 1 or 1000"),
        ("sx sy gx gy\n1 2 40000 4", "`gx`: `40000` is not"),
        ("sx,sy,gx,gy,note\n1,2,3,4,\"open\n5,6,7,8,b\n", "line 2: a quote is opened"),
        ("1 2 x 4\n5 6 7 8", "line 1: `gx`: `x` is not"),
        ("Dear reader,\nhello.", "no row here has numbers"),
        ("{\"walkbox\": 1}", "seems to be a scenario"),
        ("", "this is empty"),
    ] {
        let error = Queries::parse(table).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_trace_is_compared_by_its_header_in_any_order() {
    let json = r#"{"walkbox": 1, "ticks": 2, "floor": {"polygons": []}, "commands": [
        {"tick": 0, "op": "put", "actor": 1, "x": 5, "y": 6}, {"tick": 0, "op": "put", "actor": 2, "x": 7, "y": 8}]}"#;
    let stage = Stage::new(&Scenario::parse(json).unwrap(), None).unwrap();
    let by_actor = "My engine;;\n\nActor;Tick;ms;Y;X;Box;Scale;Moving;Facing\n\
        1;0;0;6;5,0;-1;255;FALSE;s\n1;1;9;6;5;-1;255;0;S\n;;;\n2;0;0;8;7;-1;255;0;S\n2;1;9;8;7;-1;255;0;S\n";
    for same in [by_actor, &stage.trace().replace('\t', "  "), &stage.trace().replace("\t255\t", "\t\t\t255 ")] {
        assert!(stage.compare_trace(same).unwrap().is_none(), "{same}");
    }
    let difference = stage.compare_trace(by_actor.replace("2;0;0;8", "2;0;0;9")).unwrap().unwrap();
    assert!(difference.to_string().contains("tick 0, actor 2, in y"), "{difference}");
    assert!(stage.compare_trace(by_actor.replace("Box", "Room")).unwrap_err().to_string().ends_with("has no `box`."));
    let error = stage.compare_trace(by_actor.replace(";s\n", ";up\n")).unwrap_err();
    assert!(error.to_string().contains("line 4: `up` is not a value for facing"), "{error}");
}
