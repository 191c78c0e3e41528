#include<iostream>
#include<cstdlib>
using namespace std;
class node{
    public:
    int data;
    node* next;
    node(int val){ data=val; next=NULL; }
};
void insertAtTail(node* &head,int val){
    node* n=new node(val);
    if(head==NULL){ head=n; return; }
    node* temp=head;
    while(temp->next!=NULL) temp=temp->next;
    temp->next=n;
}
void deletion(node* &head,int val){
    node **link=&head;
    while(*link && (*link)->data!=val) link=&(*link)->next;
    if(!*link){ cout<<val<<" not found\n"; return; }
    node* todelete=*link;
    *link=todelete->next;
    delete todelete;
}
node* reverse(node* &head){
    if(head==NULL||head->next==NULL) return head;
    node* newhead=reverse(head->next);
    head->next->next=head;
    head->next=NULL;
    return newhead;
}
void display(node* head){
    for(;head;head=head->next) cout<<head->data<<"->";
    cout<<"NULL"<<endl;
}
int main(){
    node* head=NULL;
    int ch,x;
    while(1){
        cout<<"\n1.Insert 2.Delete 3.Reverse 4.Display 5.Exit\nEnter your choice: ";
        cin>>ch;
        switch(ch){
            case 1: cin>>x; insertAtTail(head,x); break;
            case 2: cin>>x; deletion(head,x); break;
            case 3: head=reverse(head); break;
            case 4: display(head); break;
            case 5: exit(0);
            default: cout<<"Wrong choice";
        }
    }
}
