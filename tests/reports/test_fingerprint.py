from tepc.reports.fingerprint import tree_digest


def test_a_change_in_a_linked_folder_changes_the_digest(tmp_path):
    own, common = tmp_path / "templates", tmp_path / "common"
    own.mkdir()
    common.mkdir()
    (own / "binder").symlink_to(common)
    (common / "back").symlink_to(own)
    digests = set()
    for text in ("One cover", "Two cover"):
        (common / "cover.html.j2").write_text(text)
        digests.add(tree_digest([own]))
    assert len(digests) == 2
