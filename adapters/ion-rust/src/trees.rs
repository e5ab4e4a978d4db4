//! Edits `Element` trees. They are immutable, so an edit makes new containers by their builders.

use std::hash::{DefaultHasher, Hash, Hasher};

use ion_rs::{
    v1_0, Element, IonData, IonResult, List, SExp, Sequence, SharedSymbolTable, Struct,
    StructBuilder,
};
use serde_json::{json, Value as Json};

use crate::describe::Reply;
use crate::outcome::Outcome;
use crate::readers;
use crate::request::{array, bytes, index, optional_array, string};

pub fn declared() -> Json {
    json!([{
        "name": "element",
        "edits": [
            "copy", "copy-without", "add-field", "replace-field", "remove-field", "add-element",
            "replace-element", "remove-element", "set-annotations", "clear-annotations",
        ],
        "hash": true,
        "looseEquality": true,
        "ionVersions": ["1.0"],
    }])
}

pub fn edit(request: &Json, tables: &[SharedSymbolTable], reply: &mut Reply) -> Outcome {
    let load = |document: &Json| -> IonResult<Element> {
        let values = readers::load(&bytes(document), tables)?;
        Ok(values.into_iter().next().expect("no value was loaded"))
    };
    let mut root = load(&request["document"])?;
    let mut originals = Vec::new();
    for edit in array(&request["edits"]) {
        hash(&root);
        let value = edit.get("value").map(load).transpose()?;
        let edited = at(&root, optional_array(&edit["path"]), |target| {
            apply(target, edit, value)
        })?;
        let before = std::mem::replace(&mut root, edited);
        if string(&edit["edit"]).starts_with("copy") {
            originals.push(before);
        }
    }
    let expected = load(&request["expected"])?;
    reply.field("value").element(&root);
    reply.field("originals").sequence(&originals.into());
    reply.field("text").base64(root.to_string().as_bytes());
    reply.field("binary").base64(&root.encode_as(v1_0::Binary)?);
    reply.field("equal").boolean(IonData::eq(&root, &expected));
    reply
        .field("sameHash")
        .boolean(hash(&root) == hash(&expected));
    Ok(())
}

fn hash(element: &Element) -> u64 {
    let mut hasher = DefaultHasher::new();
    IonData::from(element).hash(&mut hasher);
    hasher.finish()
}

/// `root`, with the value at `path` changed.
fn at(
    root: &Element,
    path: &[Json],
    change: impl FnOnce(&Element) -> IonResult<Element>,
) -> IonResult<Element> {
    let Some((step, rest)) = path.split_first() else {
        return change(root);
    };
    if let Some(name) = step.as_str() {
        let fields = root.expect_struct()?;
        let child = at(
            fields.get(name).expect("get finds no such field"),
            rest,
            change,
        )?;
        Ok(with_fields(
            root,
            without(fields, [name]).with_field(name, child),
        ))
    } else {
        let child = root.expect_sequence()?.get(index(step));
        let child = at(child.expect("get finds no such element"), rest, change)?;
        splice(root, index(step), 1, child)
    }
}

fn apply(target: &Element, edit: &Json, value: Option<Element>) -> IonResult<Element> {
    let name = || string(&edit["name"]);
    let strings = |field: &str| optional_array(&edit[field]).iter().map(string);
    let value = || value.expect("the edit has no value");
    let fields = || target.expect_struct();
    Ok(match string(&edit["edit"]) {
        "copy" => target.clone(),
        "copy-without" => with_fields(target, without(fields()?, strings("names"))),
        "add-field" => with_fields(
            target,
            fields()?.clone_builder().with_field(name(), value()),
        ),
        "replace-field" => with_fields(
            target,
            without(fields()?, [name()]).with_field(name(), value()),
        ),
        "remove-field" => with_fields(target, fields()?.clone_builder().remove_field(name())),
        "add-element" => splice(target, index(&edit["index"]), 0, value())?,
        "replace-element" => splice(target, index(&edit["index"]), 1, value())?,
        "remove-element" => {
            let children = target.expect_sequence()?.clone_builder();
            with_children(target, children.remove(index(&edit["index"])).build())
        }
        "set-annotations" | "clear-annotations" => {
            target.clone().with_annotations(strings("annotations"))
        }
        kind => panic!("unknown edit {kind}"),
    })
}

/// `remove_field` takes away one field at a time.
fn without<'a>(fields: &Struct, names: impl IntoIterator<Item = &'a str>) -> StructBuilder {
    let mut builder = fields.clone_builder();
    for name in names {
        for _ in fields.get_all(name) {
            builder = builder.remove_field(name);
        }
    }
    builder
}

/// Puts `child` in place of `count` elements at `index`.
fn splice(parent: &Element, index: usize, count: usize, child: Element) -> IonResult<Element> {
    let children = parent.expect_sequence()?;
    let builder = Sequence::builder()
        .push_all(children.iter().take(index))
        .push(child)
        .push_all(children.iter().skip(index + count));
    Ok(with_children(parent, builder.build()))
}

fn with_fields(old: &Element, fields: StructBuilder) -> Element {
    Element::from(fields.build()).with_annotations(old.annotations())
}

fn with_children(old: &Element, children: Sequence) -> Element {
    let new: Element = match old.as_list() {
        Some(_) => List::from(children).into(),
        None => SExp::from(children).into(),
    };
    new.with_annotations(old.annotations())
}
