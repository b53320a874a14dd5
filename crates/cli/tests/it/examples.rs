//! The projects under `examples/`.

use std::fs;

use crate::cases::{repository, run};

#[test]
fn each_customer_of_the_annotated_example_sees_only_their_part() {
    let out = tempfile::tempdir().unwrap();
    let output = run(&format!("generate examples/annotated '{}'", out.path().display()), repository());
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let words = ["listRooms", "createBooking", "listReadings", "certificate", "closeRoom", "runningCost", "staffLogin"];
    let seen_in = |file: &str| {
        let text = fs::read_to_string(out.path().join(file)).unwrap();
        words.into_iter().filter(|word| text.contains(word)).collect::<Vec<_>>()
    };
    assert_eq!(seen_in("internal.yaml"), words);
    assert_eq!(seen_in("customers.Dairy.yaml"), ["listRooms", "createBooking"]);
    assert_eq!(seen_in("customers.Pharmacy.yaml"), ["listRooms", "listReadings", "certificate"]);
}

#[test]
fn each_example_gives_the_same_bytes_on_any_number_of_threads() {
    for example in fs::read_dir(repository().join("examples")).unwrap().map(|entry| entry.unwrap().path()) {
        let out = tempfile::tempdir().unwrap();
        for (threads, flags) in [("1", &[][..]), ("7", &["--check"])] {
            let mut command = assert_cmd::Command::new(assert_cmd::cargo::cargo_bin("oa-gen"));
            command.arg("generate").args([&example, out.path()]).args(flags).env("RAYON_NUM_THREADS", threads);
            command.assert().success();
        }
    }
}
