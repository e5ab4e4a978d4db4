import "./styles.css";

document.body.append("Ion conformance");
