package ro.sync.ecss.extensions.api;

public interface AuthorReviewerNameController {

  String getReviewerAuthorName();

  void setReviewerAuthorName(String name);
}
